import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { expectTypeOf } from 'vitest';
import { ArrayOf, Email, Is, Optional, SetOf } from 'verdict-dto';
import { standardSchema } from 'verdict-dto/schema';

class Booking {
  @Email() email!: string;
  @Is(Date) day!: Date;
  @Optional() @SetOf(Is(String)) wishes?: Set<string>;
  isToday(): boolean {
    return this.day.toDateString() === new Date().toDateString();
  }
}

const schema = standardSchema(Booking);
expectTypeOf(schema).toExtend<StandardSchemaV1>();
expectTypeOf(schema).toExtend<StandardJSONSchemaV1>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<Booking>();

export const list = standardSchema(ArrayOf(Email()));
expectTypeOf<StandardSchemaV1.InferOutput<typeof list>>().toEqualTypeOf<string[]>();

const t = initTRPC.create();
export const router = t.router({
  book: t.procedure.input(schema).mutation(({ input }) => void expectTypeOf(input).toEqualTypeOf<Booking>()),
});
expectTypeOf<inferRouterInputs<typeof router>['book']>().toEqualTypeOf<{
  email: string;
  day: Date | string;
  wishes?: string[];
}>();
