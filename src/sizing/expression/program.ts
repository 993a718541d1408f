import type { Part } from "../../catalog/part";
import { MOUNTINGS } from "../../mechanics/shaft";
import type { LoadCase } from "../load/load-case";
import type { SizingOptions } from "../options";
import {
  type Expression,
  operandsOf,
  type Operator,
  type OptionValue,
  type PartFigure,
  piecesOf,
} from "./expression";

/** Sets the register `out` from the registers `a` to `d`. */
interface Instruction {
  readonly does: Operator | "orElse" | "branch" | "pick";
  readonly out: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

const CASE_REGISTERS: readonly (keyof LoadCase)[] = ["loadN", "speedMmS", "spanMm", "mounting"];

/** `**` takes many times as long as multiplying. */
function raised(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 3) return base * base * base;
  if (exponent === 4) return base * base * (base * base);
  return exponent === 0.5 ? Math.sqrt(base) : base ** exponent;
}

function execute(instructions: readonly Instruction[], registers: Float64Array): void {
  for (let at = 0; at < instructions.length; at++) {
    const instruction = instructions[at]!;
    const { does, out } = instruction;
    const a = registers[instruction.a]!;
    const b = registers[instruction.b]!;
    // A minifier makes one expression of a chain of ifs, and the engine then boxes its result.
    // prettier-ignore
    switch (does) {
      case "*": registers[out] = a * b; break;
      case "/": registers[out] = a / b; break;
      case "^": registers[out] = raised(a, b); break;
      case "+": registers[out] = a + b; break;
      case "-": registers[out] = a - b; break;
      case "max": registers[out] = Math.max(a, b); break;
      case "orElse": registers[out] = Number.isNaN(a) ? b : a; break;
      case "pick": registers[out] = registers[instruction.b + a - 1]!; break;
      default: registers[out] = a <= b ? registers[instruction.c]! : a > b ? registers[instruction.d]! : NaN;
    }
  }
}

/**
 * Expressions as a flat list of instructions on registers, several times as fast as walking them.
 * What does not depend on the part is calculated once for each load case. NaN stands for an unknown.
 */
export class Program {
  private readonly registers: Float64Array;
  private readonly registerOf = new Map<Expression, number>();
  private readonly figures: PartFigure[];
  private readonly options: { readonly option: OptionValue; readonly register: number }[] = [];
  private readonly forCase: Instruction[] = [];
  private readonly forPart: Instruction[] = [];
  private lastOptions: SizingOptions | undefined;
  private lastCase: LoadCase | undefined;
  private readonly results: readonly number[];

  constructor(...roots: Expression[]) {
    const pieces = piecesOf(roots);
    this.figures = pieces.filter((piece) => piece.kind === "figure");
    const initial = [...CASE_REGISTERS, ...this.figures].map(() => NaN);
    const ofThePart = new Set<Expression>(this.figures);
    for (const piece of pieces) {
      if (operandsOf(piece).some((operand) => ofThePart.has(operand))) ofThePart.add(piece);
      const instructions = ofThePart.has(piece) ? this.forPart : this.forCase;
      this.registerOf.set(piece, this.compile(piece, initial, instructions));
    }
    this.registers = Float64Array.from(initial);
    this.results = roots.map((root) => this.registerOf.get(root)!);
  }

  /** The part's figures, as `run` takes them. */
  figuresOf(part: Part, options: SizingOptions): number[] {
    return this.figures.map(({ read }) => read(part, options) ?? NaN);
  }

  /** Gives the first root's value. */
  run(figures: readonly number[], options: SizingOptions, loadCase: LoadCase): number {
    const { registers } = this;
    if (loadCase !== this.lastCase || options !== this.lastOptions) this.prepare(options, loadCase);
    for (let at = 0; at < figures.length; at++) registers[CASE_REGISTERS.length + at] = figures[at]!;
    execute(this.forPart, registers);
    return this.result(0);
  }

  /** A root's value in the latest run. */
  result(index: number): number {
    return this.registers[this.results[index]!]!;
  }

  /** A piece's value in the latest run. */
  valueOf(piece: Expression): number {
    return this.registers[this.registerOf.get(piece)!]!;
  }

  private prepare(options: SizingOptions, loadCase: LoadCase): void {
    const { registers } = this;
    if (options !== this.lastOptions)
      for (const { option, register } of this.options) registers[register] = option.read(options) ?? NaN;
    registers[0] = loadCase.loadN;
    registers[1] = loadCase.speedMmS;
    registers[2] = loadCase.spanMm;
    registers[3] = MOUNTINGS.indexOf(loadCase.mounting) + 1;
    execute(this.forCase, registers);
    this.lastOptions = options;
    this.lastCase = loadCase;
  }

  /** The register of a piece whose operands have theirs. `initial` holds what the registers start with. */
  private compile(piece: Expression, initial: number[], instructions: Instruction[]): number {
    const operands = operandsOf(piece).map((operand) => this.registerOf.get(operand)!);
    const allocate = (...values: number[]): number => initial.push(...values) - values.length;
    function emit(does: Instruction["does"], [a = 0, b = 0, c = 0, d = 0]: number[]): number {
      const out = allocate(NaN);
      instructions.push({ does, out, a, b, c, d });
      return out;
    }
    switch (piece.kind) {
      case "constant":
        return allocate(piece.value);
      case "noData":
        return allocate(NaN);
      case "case":
        return CASE_REGISTERS.indexOf(piece.name);
      case "figure":
        return CASE_REGISTERS.length + this.figures.indexOf(piece);
      case "step":
        return operands[0]!;
      case "operation":
        return emit(piece.operator, operands);
      case "branch":
        return emit("branch", operands);
      case "byMounting":
        return emit("pick", [...operands, allocate(...MOUNTINGS.map((mounting) => piece.values[mounting]))]);
      case "option": {
        const register = allocate(NaN);
        this.options.push({ option: piece, register });
        return piece.fallback ? emit("orElse", [register, ...operands]) : register;
      }
    }
  }
}
