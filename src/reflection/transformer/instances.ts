import { plainToInstance, Type, type TypeMetadata } from 'class-transformer';

const holders = new WeakMap<TypeMetadata, new () => { value?: unknown }>();

/** What class-transformer itself makes of a value under this `@Type`, for data that no rule judges. It may change it. */
export function instancesOf(value: unknown, metadata: TypeMetadata): unknown {
  let Holder = holders.get(metadata);
  if (!Holder) {
    holders.set(metadata, (Holder = class {}));
    Reflect.defineMetadata('design:type', metadata.reflectedType, Holder.prototype as object, 'value');
    Type(metadata.typeFunction, metadata.options)(Holder.prototype, 'value');
  }
  return plainToInstance(Holder, { value }).value;
}
