import { Integer, Nested, parse, parseEnv, PartialOf, type Result } from 'verdict-dto';
import { parseForm, parseFormAsync } from 'verdict-dto/http';
import { expectTypeOf } from 'vitest';

class Point {
  @Integer() x!: number;
}
class Shape {
  @Nested(() => Point) at!: Point;
  route!: Point[];
  marks!: Record<string, Point>;
  made!: Date;
  next?: Shape | null;
}

const patch = parse(PartialOf(Shape, { deep: true }), {}).unwrap();
expectTypeOf(patch.at).toEqualTypeOf<{ x?: number } | undefined>();
expectTypeOf(patch.next?.at?.x).toEqualTypeOf<number | undefined>();
expectTypeOf(patch.route).toEqualTypeOf<Point[] | undefined>();
expectTypeOf(patch.marks).toEqualTypeOf<Record<string, Point> | undefined>();
expectTypeOf(patch.made).toEqualTypeOf<Date | undefined>();
expectTypeOf(parse(PartialOf(Shape), {}).unwrap().at).toEqualTypeOf<Point | undefined>();

expectTypeOf(parseEnv(Point, process.env)).toEqualTypeOf<Point>();
expectTypeOf(parseForm(Point, new FormData(), { wireCase: 'kebab' })).toEqualTypeOf<Result<Point>>();
expectTypeOf(await parseFormAsync(Point, new URLSearchParams())).toEqualTypeOf<Result<Point>>();
// @ts-expect-error A form is always coerced.
parseForm(Point, new FormData(), { coerce: false });
