/** Reads the enums that TypeScript or C# source declares. It is parsed, never run. */
const DECLARATION =
  /^[ \t]*(\[[^\n]{0,200}\][ \t]*)?((export|declare|const|public|internal|private|protected)[ \t]+)*enum[ \t]+[\p{L}_$][\p{L}\d_$]*\s*(:[\w. ]+\s*)?(\{|\/\/)/mu;
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|^[ \t]*#.*|(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\d[\w.]*|@?[\p{L}_$][\p{L}\d_$]*|<<|>>|\S/gmu;
const ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** From the loosest to the tightest. */
const OPERATORS = [
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '<<': (a, b, bits) => BigInt.asIntN(bits, a << (b & BigInt(bits - 1))), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b },
];

const isName = (token) => /^@?[\p{L}_$]/u.test(token);
const isString = (token) => /^["'`][^]/.test(token);

const unquote = (token) =>
  token
    .slice(1, -1)
    .replace(/\\(?:u\{(\p{AHex}+)\}|u(\p{AHex}{4})|x(\p{AHex}{2})|(.))/gu, (_, point, unit, byte, sign) =>
      sign ? (ESCAPES[sign] ?? sign) : String.fromCodePoint(parseInt(point ?? unit ?? byte, 16)),
    );

const nameIn = (token) => (isString(token) ? unquote(token) : token.replace('@', ''));

/** The words of a `/**` or `///` comment. */
const wordsOf = (comment) =>
  comment
    .replace(/^\/\*\*|\*\/$|^[ \t]*(\/\/\/|\*(?!\/))|<\/?summary>/gm, '')
    .replace(/\s+/g, ' ')
    .trim();

/** A cursor over the tokens, which passes over comments but keeps the documentation before each token. */
class Tokens {
  #text;
  #list = [];
  #at = 0;

  constructor(text) {
    this.#text = text;
    let comments = [];
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (/^\/(\*\*|\/\/)/.test(token)) comments.push(token);
      else if (!/^(\/[/*]|\s*#)/.test(token)) {
        this.#list.push({ token, index, comments });
        comments = [];
      }
    }
  }

  get next() {
    return this.#list[this.#at]?.token ?? '';
  }

  get documentation() {
    return wordsOf(this.#list[this.#at]?.comments.join('\n') ?? '');
  }

  take() {
    return this.#list[this.#at++]?.token ?? '';
  }

  skip(token) {
    return this.next === token && !!this.take();
  }

  fail(wanted) {
    const line = this.#text.slice(0, this.#list[this.#at]?.index).split('\n').length;
    throw new Error(`Line ${line} of the enum ${this.next ? `has ${this.next}` : 'ends'} where ${wanted} belongs.`);
  }
}

function readNumber(tokens) {
  const digits = tokens.next.replaceAll('_', '').replace(/[ul]+$/i, '');
  if (/^(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits)) return BigInt(digits);
  return Number.isFinite(Number(digits)) ? Number(digits) : tokens.fail('a number');
}

function readOperand(tokens, scope) {
  if (tokens.skip('(')) {
    const inner = readExpression(tokens, scope);
    return tokens.skip(')') ? inner : tokens.fail('a closing bracket');
  }
  if (['-', '~'].includes(tokens.next)) {
    const sign = tokens.take();
    const operand = readOperand(tokens, scope);
    if (typeof operand === 'string') tokens.fail('a number');
    return sign === '-' ? -operand : ~operand;
  }
  if (!scope.keys.has(scope.name) && tokens.skip(scope.name)) tokens.skip('.');
  const { next } = tokens;
  let operand = scope.keys.get(nameIn(next));
  if (/^\d/.test(next)) operand = readNumber(tokens);
  else if (isString(next)) operand = /^`.*\$\{/.test(next) ? undefined : unquote(next);
  if (operand === undefined) tokens.fail('a number, a plain string or an earlier member');
  tokens.take();
  return operand;
}

/** Integers are worked out as bigints, so that 64 bits stay exact. */
function readExpression(tokens, scope, level = 0) {
  if (level === OPERATORS.length) return readOperand(tokens, scope);
  let left = readExpression(tokens, scope, level + 1);
  while (Object.hasOwn(OPERATORS[level], tokens.next)) {
    if (typeof left !== 'bigint') tokens.fail('a comma');
    const operate = OPERATORS[level][tokens.take()];
    const right = readExpression(tokens, scope, level + 1);
    if (typeof right !== 'bigint') tokens.fail('an integer');
    left = operate(left, right, scope.bits);
    if (left >= 1n << 64n || left < -(1n << 63n)) tokens.fail('the end of a 64-bit integer');
  }
  return left;
}

/** The label in C#'s `[Description("…")]` or `[Display(Name = "…")]`. Other attributes are passed over. */
function readLabel(tokens) {
  let label;
  while (tokens.skip('[')) {
    let before = '';
    while (!tokens.skip(']')) {
      const token = tokens.take() || tokens.fail('a closing bracket');
      if (isString(token) && /(Description\(|[(,]Name=)$/.test(before)) label = unquote(token);
      before = before.slice(-20) + token;
    }
  }
  return label;
}

function readMembers(tokens, name, type) {
  const scope = { name, keys: new Map(), bits: /long|64/i.test(type) ? 64 : 32 };
  const members = [];
  let key = -1n;
  while (!tokens.skip('}')) {
    const description = tokens.documentation || undefined;
    const label = readLabel(tokens);
    if (!isName(tokens.next) && !isString(tokens.next)) tokens.fail("a member's name or a closing brace");
    const value = nameIn(tokens.take());
    if (tokens.skip('=')) key = readExpression(tokens, scope);
    else if (typeof key === 'string') tokens.fail(`the key of ${value}`);
    else key++;
    if (/uint|ulong/i.test(type) && typeof key === 'bigint') key = BigInt.asUintN(scope.bits, key);
    scope.keys.set(value, key);
    members.push({ key, value, label, description });
    if (!tokens.skip(',') && tokens.next !== '}') tokens.fail('a comma or a closing brace');
  }
  return members;
}

export const declaresEnum = (text) => DECLARATION.test(text);

/** Each enum's `name`, its `members` as rows, and whether it is marked `[Flags]`. */
export function readEnums(text) {
  const tokens = new Tokens(text);
  const enums = [];
  let flags = false;
  while (tokens.next) {
    const token = tokens.take();
    if (/^Flags(Attribute)?$/.test(token)) flags = true;
    if (token !== 'enum' || !isName(tokens.next)) continue;
    const name = tokens.take();
    let type = '';
    if (tokens.skip(':')) while (isName(tokens.next) || tokens.next === '.') type += tokens.take();
    if (!tokens.skip('{')) tokens.fail('an opening brace');
    enums.push({ name, flags, members: readMembers(tokens, name, type) });
    flags = false;
  }
  return enums;
}
