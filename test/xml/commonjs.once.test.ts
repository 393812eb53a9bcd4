import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../docs/blocks.js';
import { element, schema } from './schemas.js';

test('the CommonJS build loads libxml2-wasm, which is an ES module with a top-level await', () => {
  const program = `require('verdict-dto/xml').createXmlValidator(process.argv[1])
    .then((xml) => console.log(xml.validate('<r>1</r>').isValid, xml.validate('<r/>').isValid))`;
  const printed = execFileSync(
    process.execPath,
    ['--input-type=commonjs', '-e', program, schema(element('r', 'xs:int'))],
    {
      cwd: root,
      env: { ...process.env, FORCE_COLOR: '0' },
    },
  );
  expect(String(printed).trim()).toBe('true false');
});
