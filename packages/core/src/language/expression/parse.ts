import {
  complaint,
  daysBetween,
  isDate,
  LIMITS,
  type ProblemKey,
  phrase,
  type Value,
  type ValuesFor,
} from "@wabah/base";
import { functionAdvice, operatorAdvice } from "./advice";
import { ExpressionError } from "./error";
import { type Token, tokenize } from "./tokenize";
import {
  apply,
  type Expr,
  FUNCTIONS,
  GROUP_FUNCTIONS,
  isComparison,
  MEASURES,
  named,
  numeral,
  type Operator,
  type RowFunction,
} from "./tree";

const ARITIES = new Map<string, readonly [number, number]>(
  Object.entries({ ...FUNCTIONS, ...GROUP_FUNCTIONS, ...MEASURES }),
);

/**
 * Parses an expression. Given `start`, the date of day 0, a date in the text stands for its day number.
 * `rows` allows one row function, and with `diff` also columns, which become names that keep their square brackets.
 * So does a pick such as `I[old]`, where `picks` allows it.
 */
export function parseExpression(source: string, start?: string, rows?: RowFunction, picks = false): Expr {
  return new Parser(tokenize(source, { columns: rows === "diff", picks }), start, rows).whole();
}

/** Recursive descent, with one method for each level of precedence from the loosest to the tightest. */
class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly start: string | undefined,
    private readonly rows: RowFunction | undefined,
  ) {}

  whole(): Expr {
    const expr = this.disjunction();
    if (this.next.kind !== "end") throw this.unexpected();
    return expr;
  }

  private disjunction(): Expr {
    const args = [this.conjunction()];
    while (this.accept("or")) args.push(this.conjunction());
    return joined("or", args);
  }

  private conjunction(): Expr {
    const args = [this.negation()];
    while (this.accept("and")) args.push(this.negation());
    return joined("and", args);
  }

  private negation(): Expr {
    if (!this.accept("not")) return this.comparison();
    const operand = this.nested(() => this.negation());
    return apply("not", operand);
  }

  /** `10 < t < 20` means `10 < t and t < 20`, as it does on paper. */
  private comparison(): Expr {
    const links: Expr[] = [];
    let left = this.sum();
    for (let op = this.next.text; isComparison(op); op = this.next.text) {
      this.position++;
      const right = this.sum();
      links.push(apply(op, left, right));
      left = right;
    }
    return links.length > 0 ? joined("and", links) : left;
  }

  private sum(): Expr {
    const terms: Expr[] = [];
    do {
      if (this.accept("-")) terms.push(apply("negate", this.product()));
      else {
        this.accept("+");
        terms.push(this.product());
      }
    } while (this.at("+") || this.at("-"));
    return joined("+", terms);
  }

  private product(): Expr {
    const factors = [this.signed()];
    for (;;) {
      if (this.accept("*")) factors.push(this.signed());
      else if (this.accept("/")) factors.push(apply("invert", this.signed()));
      else return joined("*", factors);
    }
  }

  private signed(): Expr {
    if (this.accept("+")) return this.nested(() => this.signed());
    if (!this.accept("-")) return this.power();
    const operand = this.nested(() => this.signed());
    return apply("negate", operand);
  }

  private power(): Expr {
    const base = this.atom();
    if (!this.accept("^")) return base;
    const exponent = this.nested(() => this.signed());
    return apply("^", base, exponent);
  }

  private atom(): Expr {
    const token = this.next;
    if (this.accept("(")) return this.closed(token, () => this.disjunction());
    if (token.kind === "symbol" || token.kind === "end") {
      throw fault(token.kind === "end" ? "syntax/value-at-end" : "syntax/value-before", token);
    }
    this.position++;
    if (token.kind === "number") return this.number(token);
    if (token.kind === "date") return this.date(token);
    return this.at("(") ? this.call(token) : named(token.text);
  }

  private number(token: Token): Expr {
    const value = Number(token.text);
    if (Number.isFinite(value)) return numeral(value);
    throw fault("not-finite/literal", token);
  }

  private date(token: Token): Expr {
    if (!isDate(token.text)) throw fault("date/impossible", token);
    if (this.start !== undefined) return numeral(daysBetween(this.start, token.text));
    throw fault("date/no-start", token);
  }

  private call(callee: Token): Expr {
    const arity = callee.text === this.rows ? [1, 1] : ARITIES.get(callee.text);
    if (!arity) {
      const [name, advice] = [callee.text, functionAdvice(callee.text, ARITIES.keys())];
      throw new ExpressionError(callee.offset, (role) => complaint("unknown-function", { name, advice, role }));
    }
    const opening = this.position++;
    const args = this.closed(this.tokens[opening], () => this.argumentList());
    if (callee.text === "sum" && args.length > 1) return sumOver(callee, args);
    const [least, most] = arity;
    if (args.length >= least && args.length <= most) return { kind: "apply", op: callee.text as Operator, args };

    for (let index = opening; args.length > most && index < this.position; index++) this.refuseSeparator(index);
    const count = args.length < least ? least : most;
    const wanted =
      least === most ? count : phrase(count === least ? "expected/at-least" : "expected/at-most", { limit: count });
    const values = { name: callee.text, wanted, count, given: args.length };
    throw new ExpressionError(callee.offset, (role) => complaint("arguments/count", { ...values, role }));
  }

  private argumentList(): Expr[] {
    const args = this.at(")") ? [] : [this.disjunction()];
    const commas: number[] = [];
    while (this.accept(",")) {
      commas.push(this.position - 1);
      args.push(this.disjunction());
    }
    // In `min(a, 0,5)` the commas with a space after them separate, so the one without is a decimal comma.
    if (commas.some((index) => this.tokens[index + 1].offset > this.tokens[index].offset + 1)) {
      for (const index of commas) this.refuseSeparator(index);
    }
    return args;
  }

  private closed<T>(opening: Token, read: () => T): T {
    const inside = this.nested(read);
    if (this.accept(")")) return inside;
    if (this.next.kind !== "end") throw this.unexpected();
    throw fault("syntax/unclosed", opening);
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      throw new ExpressionError(this.next.offset, (role) =>
        complaint("limit/nesting", { limit: LIMITS.nesting, role }),
      );
    }
    const result = read();
    this.depth--;
    return result;
  }

  /** Throws when the token splits what was meant as one number: `0,5`, `1.200.000` or `1 200`. */
  private refuseSeparator(index: number): void {
    const [before, token, after] = this.tokens.slice(index - 1, index + 2);
    if (before.kind !== "number") return;
    if (token.kind === "number") {
      const written = [before.text, token.text].join(token.text.startsWith(".") ? "" : " ");
      throw fault("number-format/expression", { ...before, text: written });
    }
    if (token.text === "," && after.kind === "number" && after.offset === token.offset + 1) {
      throw fault("decimal-comma/expression", { ...before, text: `${before.text},${after.text}` });
    }
  }

  private unexpected(): ExpressionError {
    this.refuseSeparator(this.position);
    const token = this.next;
    if (token.kind === "symbol" && token.text !== "(") return fault("syntax/symbol", token);
    const [before, after] = [this.tokens[this.position - 1].text, token.text];
    const advice = operatorAdvice(before, after);
    return new ExpressionError(token.offset, (role) => complaint("syntax/operator", { before, after, advice, role }));
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private at(symbol: string): boolean {
    return this.next.kind === "symbol" && this.next.text === symbol;
  }

  private accept(symbol: string): boolean {
    const found = this.at(symbol);
    if (found) this.position++;
    return found;
  }
}

function joined(op: Operator, args: Expr[]): Expr {
  return args.length === 1 ? args[0] : { kind: "apply", op, args };
}

function sumOver(callee: Token, [terms, ...groups]: readonly Expr[]): Expr {
  const over = groups.flatMap((group) => (group.kind === "name" ? group.name : []));
  if (over.length < groups.length) throw fault("arguments/sum", callee);
  return { kind: "apply", op: "sum", args: [terms], over };
}

/** The faults that need no more than the text at fault, and the role. */
type PlainFault = {
  [Key in ProblemKey]: [{ text: string; role: Value }] extends ValuesFor<Key> ? Key : never;
}[ProblemKey];

function fault(key: PlainFault, { offset, text }: Pick<Token, "offset" | "text">): ExpressionError {
  return new ExpressionError(offset, (role) => complaint(key, { text, role }));
}
