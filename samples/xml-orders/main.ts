// Reads orders from XML. Run it with `npx tsx samples/xml-orders/main.ts`, and name files to have it read those.
import { readFile } from 'node:fs/promises';
import type { Result } from 'verdict-dto';
import { createXmlValidator } from 'verdict-dto/xml';
import { Order } from './dto.js';

const beside = (name: string) => readFile(new URL(name, import.meta.url));
const xml = await createXmlValidator(await beside('order.xsd'), {
  imports: { 'money.xsd': await beside('money.xsd') },
});

function show(result: Result<Order>) {
  console.log(result.isValid ? `Accepted: ${JSON.stringify(result.value)}` : 'Refused:');
  for (const { severity, message, params } of result.messages) {
    const place = [params.line && `line ${params.line}`, params.xpath].filter(Boolean).join(', ');
    console.log(`  ${severity}${place && ` at ${place}`}: ${message}`);
  }
}

const files = process.argv.slice(2);
for (const file of files) show(xml.parse(Order, await readFile(file)));

if (!files.length) {
  const result = xml.parse(Order, await beside('order.xml'));
  show(result);
  show(xml.parse(Order, await beside('bad-order.xml')));

  // The other way round: would the receiver's schema take this instance?
  const order = result.unwrap();
  order.lines[0]!.quantity = 0.5;
  show(xml.validateModel(order));
}
