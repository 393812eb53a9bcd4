import { describe, expect, it } from 'vitest';
import { ArrayOf, Integer, Is, IsoDate, Nested, NonEmpty, Nullable, Optional, Union, WireName } from 'verdict-dto/lite';
import { control, mount, sent, settled, texts } from '../mount.js';

class Guest {
  @WireName('full_name') @NonEmpty() name!: string;
}

describe("an API's JSON as initial values", () => {
  it('shows under wire names, at any depth, also through reset, setValue and add', async () => {
    class Party {
      @WireName('the_host') @Union('kind', { guest: () => Guest }) host!: Guest;
      @WireName('all_guests') @ArrayOf(Nested(() => Guest)) guests!: Guest[];
    }
    const answer = { the_host: { kind: 'guest', full_name: 'Ann' }, all_guests: [{ full_name: 'Bo' }] };
    const page = mount(Party, texts('host.name', 'guests[0].name'), { initialValues: { id: 7, ...answer } });
    expect([control('the_host.full_name').value, control('all_guests[0].full_name').value]).toEqual(['Ann', 'Bo']);
    expect(await sent(page, Party)).toEqual(answer);
    await settled(() => {
      page.form.reset({ ...answer, all_guests: [] });
      page.form.list('guests').add({ full_name: 'Cy' });
      page.form.setValue('host', { kind: 'guest', full_name: 'Di' });
    });
    expect(page.form.values).toEqual({ host: { kind: 'guest', name: 'Di' }, guests: [{ name: 'Cy' }] });
  });

  it.each([[{ name: 'Dr', user_name: 'ann' }], [{ title: 'Dr', name: 'ann' }]])('tells names apart in %j', (given) => {
    class Login {
      @WireName('name') @NonEmpty() title!: string;
      @WireName('user_name') @NonEmpty() name!: string;
    }
    expect(mount(Login, undefined, { initialValues: given }).form.values).toEqual({ title: 'Dr', name: 'ann' });
  });

  it('has null for what is absent', async () => {
    class Profile {
      @Optional() @NonEmpty() note?: string;
      @Optional() @Nested(() => Guest) partner?: Guest;
      @Optional() @Is(Date) bornOn?: Date;
      @Nullable() @Integer() floor: number | null = 1;
      @Integer() size = 20;
      @Is(Boolean) isPublic!: boolean;
      @ArrayOf(NonEmpty()) tags!: string[];
    }
    const keys = ['note', 'partner', 'bornOn', 'floor', 'size', 'isPublic', 'tags'];
    const initialValues = Object.fromEntries(keys.map((key) => [key, null]));
    const page = mount(Profile, texts('note', 'partner.name', 'floor', 'size', 'isPublic'), { initialValues });
    expect([control('floor').value, control('size').value]).toEqual(['', '20']);
    expect(await sent(page, Profile)).toEqual({ floor: null, size: 20, isPublic: false, tags: [] });
    await settled(() => page.form.reset(null));
    expect(control('floor').value).toBe('1');
  });

  it('has ISO text for a date', async () => {
    class Stay {
      @Is(Date) from!: Date;
      @IsoDate() until!: string;
      @IsoDate() paidOn!: string;
      @Is(Date) bookedAt!: Date;
    }
    const at = '2030-02-28T09:30:00.000Z';
    const days = ['from', 'until', 'paidOn'];
    const page = mount(
      Stay,
      (form) => [days.map((path) => <input key={path} type="date" {...form.field(path)} />), texts('bookedAt')(form)],
      { initialValues: { from: at, until: at, paidOn: new Date(at), bookedAt: at } },
    );
    expect(days.map((name) => control(name).value)).toEqual(['2030-02-28', '2030-02-28', '2030-02-28']);
    expect(control('bookedAt').value).toBe(at);
    expect(await sent(page, Stay)).toEqual({ from: at, until: '2030-02-28', paidOn: '2030-02-28', bookedAt: at });
  });

  it('has a number for text', async () => {
    const page = mount(Guest, texts('name'), { initialValues: { full_name: 7 } });
    expect(await sent(page, Guest)).toEqual({ full_name: '7' });
  });
});
