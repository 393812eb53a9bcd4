import initSqlJs from 'sql.js';

const SCHEMA = `
  CREATE TABLE rules (
    id INTEGER PRIMARY KEY,
    tenant TEXT, culture TEXT,
    model TEXT NOT NULL, member TEXT, rule TEXT NOT NULL,
    params TEXT, severity TEXT, message TEXT
  );
  INSERT INTO rules (tenant, culture, model, member, rule, params, severity, message) VALUES
    (NULL,   NULL,    'SignUp',  'name',       'minLength', '{"min": 2}', NULL, NULL),
    ('acme', 'nl-NL', 'SignUp',  'name',       'minLength', '{"min": 5}', NULL, '{label} is te kort.'),
    ('acme', NULL,    'Address', 'postalCode', 'pattern',   '{"pattern": "^[0-9]{4} ?[A-Z]{2}$"}', 'warning', NULL);
`;

/** A row as a tenant's administrator submits it. */
export interface NewRow {
  tenant: string;
  model: string;
  member: string;
  rule: string;
  params?: object;
}

/** Opens an SQLite database in memory, with a table of rules. */
export async function openRuleTable() {
  const database = new (await initSqlJs()).Database();
  database.run(SCHEMA);
  return {
    /** The table as a rule document. NULL stands for a column that is not given. */
    read() {
      const select = database.prepare(
        'SELECT tenant, culture, model, member, rule, params, severity, message FROM rules ORDER BY id',
      );
      const rules: object[] = [];
      while (select.step()) {
        const row = select.getAsObject();
        rules.push({ ...row, params: JSON.parse(String(row.params)) as unknown });
      }
      select.free();
      return { version: 1, rules };
    },
    insert({ tenant, model, member, rule, params }: NewRow) {
      const values = [tenant, model, member, rule, JSON.stringify(params ?? null)];
      database.run('INSERT INTO rules (tenant, model, member, rule, params) VALUES (?, ?, ?, ?, ?)', values);
    },
  };
}
