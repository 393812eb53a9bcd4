export { createXmlValidator, type XmlValidator, type XmlValidatorOptions } from './xml-validator.js';
