import { ArrayOf, Email, Integer, Is, NonEmpty, Optional, WireName, WriteOnly } from 'verdict-dto';

export class Tenant {
  @Integer() id!: number;
  @WireName('full_name') @NonEmpty() name!: string;
  @Email() email!: string;
  @Optional() @NonEmpty() phone?: string;
  @Integer() rent!: number;
  @Is(Boolean) active!: boolean;
  @ArrayOf(NonEmpty()) tags!: string[];
  @WriteOnly() @NonEmpty() pin!: string;
}

export class DatedTenant extends Tenant {
  @WireName('created_at') @Is(Date) createdAt!: Date;
  @WireName('updated_at') @Is(Date) updatedAt!: Date;
}
