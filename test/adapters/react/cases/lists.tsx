import { describe, expect, it } from 'vitest';
import { ArrayOf, Email, Nested, NonEmpty, Positive } from 'verdict-dto/lite';
import { codes, control, fill, mount, settled, submit, submitted, Text } from '../mount.js';

class Line {
  @NonEmpty() sku!: string;
  @Positive() quantity = 1;
}
class Order {
  @NonEmpty() @ArrayOf(Nested(() => Line)) lines!: Line[];
}
const rows = (form) =>
  form.list('lines').items.map(({ key, path }) => <Text key={key} form={form} path={`${path}.sku`} />);
const withLines = (...skus) => mount(Order, rows, { initialValues: { lines: skus.map((sku) => ({ sku })) } });
const change = (page, work) => settled(() => work(page.form.list('lines')));

describe('a list', () => {
  it('adds items with the defaults of their class, several in one event too', async () => {
    const page = mount(Order, rows);
    await change(page, (lines) => [lines.add(), lines.add({ sku: 'B', quantity: 2 })]);
    await fill('lines[0].sku', 'A');
    const { lines } = await submitted(page);
    expect(lines[0]).toBeInstanceOf(Line);
    expect(lines).toEqual([
      { sku: 'A', quantity: 1 },
      { sku: 'B', quantity: 2 },
    ]);
  });

  it('keeps the element and the messages of a row when another is removed', async () => {
    const page = withLines('A', '', '');
    await fill('lines[1].sku', ' ');
    const element = control('lines[1].sku');
    await change(page, (lines) => lines.remove(0));
    expect(control('lines[0].sku')).toBe(element);
    expect(codes(page)).toEqual(['lines[0].sku nonEmpty']);
  });

  it("moves a row with its own and a server's messages", async () => {
    const page = withLines('A', '', 'C');
    await fill('lines[1].sku', '');
    await settled(() => page.form.setProblem({ errors: [{ code: 'soldOut', pointer: '#/lines/0/sku' }] }));
    await change(page, (lines) => lines.move(0, 2));
    expect(page.form.values.lines.map((line) => line.sku)).toEqual(['', 'C', 'A']);
    expect(page.form.messages('lines[0].sku')).toMatchObject([{ code: 'nonEmpty' }]);
    expect(page.form.messages('lines[2].sku')).toMatchObject([{ code: 'soldOut' }]);
  });

  it('shows its own messages once it was changed', async () => {
    const page = withLines('A');
    await change(page, (lines) => lines.remove(0));
    expect(page.form.messages('lines')).toMatchObject([{ code: 'nonEmpty' }]);
  });

  it('keeps quiet about a row that was added after a submit, until the next', async () => {
    const page = withLines('');
    await submit();
    await change(page, (lines) => lines.add());
    expect(codes(page)).toEqual(['lines[0].sku nonEmpty']);
    await submit();
    expect(codes(page)).toEqual(['lines[0].sku nonEmpty', 'lines[1].sku nonEmpty']);
  });

  it('does not bring a removed row back', async () => {
    const page = withLines('A', '');
    await settled(() => {
      page.form.list('lines').remove(1);
      return page.form.handleSubmit(page.onValid)();
    });
    expect(page.onValid.mock.lastCall[0].lines).toHaveLength(1);
    expect((await submitted(page)).lines).toHaveLength(1);
  });

  it('holds plain values too', async () => {
    class Invite {
      @ArrayOf(Email()) to!: string[];
    }
    const page = mount(Invite, (form) =>
      form.list('to').items.map(({ key, path }) => <Text key={key} form={form} path={path} />),
    );
    await settled(() => [page.form.list('to').add('a@example.com'), page.form.list('to').add()]);
    await submit();
    expect(codes(page)).toEqual(['to[1] email']);
    expect(document.activeElement).toBe(control('to[1]'));
  });
});
