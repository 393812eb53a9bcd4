import {
  Check,
  Email,
  InPast,
  IsoDate,
  LowerCase,
  Message,
  MinLength,
  MustAsync,
  NonEmpty,
  OneOf,
  RequiredWhen,
  type RuleContext,
  SameAs,
  Trim,
  WriteOnly,
} from 'verdict-dto';

export interface Users {
  has(email: string): Promise<boolean>;
}

const isFree = async (email: string, { context: users }: RuleContext<Users>) => !(await users.has(email));

@Check(
  ({ email, password }: SignUp) => {
    if (password.toLowerCase().includes(email)) {
      return Message.warning('Your password holds your address.', { code: 'guessable', path: ['password'] });
    }
  },
  { uses: ['email', 'password'] },
)
export class SignUp {
  @Trim()
  @LowerCase()
  @Email()
  @MustAsync(isFree, { kind: 'conflict', code: 'taken', message: 'This address has an account already.' })
  email!: string;

  @WriteOnly() @MinLength(12) password!: string;
  @WriteOnly() @SameAs('password') confirmation!: string;
  @IsoDate() @InPast() bornOn!: string;
  @OneOf(['person', 'company']) type: 'person' | 'company' = 'person';
  @RequiredWhen(({ type }: SignUp) => type === 'company', { uses: ['type'] }) @NonEmpty() company?: string;
}
