import { Empty, NonEmpty } from 'verdict-dto';
import { test } from 'vitest';
import { accepts, refuses } from '../support.js';

const INVISIBLE = ['\u200c', '\u00ad', '\u3164', '\u0085', ' \u200b\n\u2060', '\ufe0f', '\u115f', '\u{e0041}'];
const VISIBLE = ['\u200ca', 'می\u200cخواهم', '👨\u200d👩', '❤\ufe0f', '\u00ad.'];

test('text of white space and default-ignorable characters is empty', () => {
  refuses(NonEmpty(), INVISIBLE, 'nonEmpty');
  accepts(NonEmpty(), ...VISIBLE);
  accepts(Empty(), ...INVISIBLE);
  refuses(Empty(), VISIBLE, 'empty');
});
