// The one API that every server of the table offers. A server adds only what its framework needs to declare it.
import {
  ArrayOf,
  Email,
  Integer,
  Is,
  MaxLength,
  Message,
  MustAsync,
  negotiateLocale,
  Nested,
  NonEmpty,
  Optional,
  Positive,
  Range,
  Result,
  WireName,
  WriteOnly,
} from 'verdict-dto';
import en from 'verdict-dto/locales/en';
import nl from 'verdict-dto/locales/nl';

export class Line {
  @NonEmpty() sku!: string;
  @Positive() @Range(1, 100, { severity: 'warning' }) quantity!: number;
}

export class Order {
  @Email() email!: string;
  @NonEmpty() @ArrayOf(Nested(() => Line)) lines!: Line[];
  @Optional() @WireName('gift_note') @MaxLength(40) giftNote?: string;
  @Optional() @WriteOnly() @Is(String) pin?: string;

  @Optional()
  @Is(String)
  @MustAsync(async (coupon, { context }) => coupon === `${context.shop}-10`, { code: 'coupon' })
  coupon?: string;
}

export class Search {
  @Optional() @ArrayOf(NonEmpty()) tag?: string[];
  @Integer() @Range(1, 50, { severity: 'warning' }) page: number = 1;
  @Optional() @Is(Boolean) open?: boolean;
  @Optional() @Is(Date) since?: Date;
  @Optional() @Nested(() => Line) line?: Line;
}

export class OrderId {
  @Integer() @Positive() id!: number;
}

export class Version {
  @WireName('X-Version') @Integer() version!: number;
}

class Outcome {
  @NonEmpty() kind!: string;
}

export const MAX_BYTES = 4096;

/** The options of every route, from the headers of its request. */
export const optionsOf = (header: (name: string) => string | undefined) => ({
  locale: negotiateLocale(header('accept-language'), [en, nl]),
  context: { shop: header('x-shop') },
  maxBytes: MAX_BYTES,
});

function outcome(kind: string) {
  if (kind === 'none') return Result.ok();
  if (kind === 'info') return Result.ok({ id: 1n, tags: new Set(['a']) }, Message.info('Ships on Monday.'));
  if (kind === 'thrown') return Result.fail(Message.conflict('Taken.')).unwrap();
  return Result.fail(Message[kind](`This is ${kind}.`));
}

/** `run` takes the checked parts and gives a Result. */
export const routes = [
  { method: 'post', path: '/orders', parts: { body: Order }, status: 201, run: ({ body }) => Result.ok(body) },
  { method: 'get', path: '/orders', parts: { query: Search }, run: ({ query }) => Result.ok(query) },
  {
    method: 'put',
    path: '/orders/:id',
    parts: { params: OrderId, headers: Version, query: Search, body: Order },
    run: ({ params, headers, query, body }) => Result.ok([params.id, headers.version, query.page, body.email]),
  },
  { method: 'get', path: '/outcomes/:kind', parts: { params: Outcome }, run: ({ params }) => outcome(params.kind) },
];
