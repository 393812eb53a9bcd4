// One class for the form in the browser and for the action on the server.
import { Email, Integer, Is, LowerCase, MaxLength, Min, NonEmpty, Optional, Trim } from 'verdict-dto/lite';

export class SignUp {
  @Trim() @NonEmpty() name!: string;
  @Trim() @LowerCase() @Email() email!: string;
  @Integer() @Min(18) age!: number;
  @Optional() @MaxLength(200) about?: string;
  @Is(Boolean) wantsNews!: boolean;
}
