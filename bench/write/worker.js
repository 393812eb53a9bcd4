// Times one compiled form of dtos.ts, and prints the microseconds of CPU time for one response, by workload and contender.
import assert from 'node:assert/strict';
import { ArrayOf, Nested, parse, Result } from 'verdict-dto';
import { toResponse } from 'verdict-dto/http';

const { Tenant, DatedTenant } = await import(process.argv[2]);

const WARM_UP_CALLS = 1500;
const ROUNDS = 20;
const CALLS = 100;

const input = (id) => ({
  id,
  full_name: `Tenant ${id}`,
  email: `tenant${id}@example.com`,
  ...(id % 4 && { phone: `+3120555${1000 + id}` }),
  rent: 900 + id,
  active: id % 3 > 0,
  tags: ['north', 'garden'],
  pin: '4711',
  created_at: new Date(1_700_000_000_000 + id * 987_654_321).toISOString(),
  updated_at: new Date(1_750_000_000_000 + id * 123_456_789).toISOString(),
});

const pickPlain = ({ id, name, email, phone, rent, active, tags }) => ({
  id,
  full_name: name,
  email,
  phone,
  rent,
  active,
  tags,
});
const pickDated = ({ id, name, email, phone, rent, active, tags, createdAt, updatedAt }) => ({
  id,
  full_name: name,
  email,
  phone,
  rent,
  active,
  tags,
  created_at: createdAt.toISOString(),
  updated_at: updatedAt.toISOString(),
});

function contendersFor(target, pick) {
  const instances = Array.from({ length: 100 }, (_, id) => parse(target, input(id)).unwrap());
  const options = { returns: ArrayOf(Nested(() => target)) };
  const init = { headers: { 'Content-Type': 'application/json' } };
  return {
    hand: () => new Response(JSON.stringify(instances.map(pick)), init),
    returns: () => toResponse(Result.ok(instances), options),
    unnamed: () => toResponse(Result.ok(instances)),
  };
}

function time(respond, calls) {
  const start = process.cpuUsage();
  for (let call = 0; call < calls; call++) respond();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / calls;
}

const workloads = { dates: contendersFor(DatedTenant, pickDated), plain: contendersFor(Tenant, pickPlain) };
const runs = Object.entries(workloads).flatMap(([workload, contenders]) =>
  Object.entries(contenders).map(([name, respond]) => ({ workload, name, respond, rounds: [] })),
);
for (const { workload, respond } of runs) {
  assert.deepEqual(await respond().json(), await workloads[workload].hand().json());
  time(respond, WARM_UP_CALLS);
}
// The rounds take turns, so that drift hits all alike. A Response leaves work for the event loop, which is let run.
for (let round = 0; round < ROUNDS; round++) {
  for (const { respond, rounds } of runs) {
    await new Promise(setImmediate);
    rounds.push(time(respond, CALLS));
  }
}
console.log(JSON.stringify(runs.map(({ workload, name, rounds }) => ({ workload, name, rounds }))));
