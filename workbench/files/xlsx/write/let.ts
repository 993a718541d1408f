import type { Token } from "../../../formula/tokens";

/** An open bracket. That of a LET has the names that it has declared so far. */
interface Scope {
  readonly names?: string[];
  argument: number;
}

/** Excel takes these for references. */
const NO_NAME = /^(r\d*)?(c\d*)?$|\./i;

/** The tokens that are the names of a LET, or `undefined` where Excel would refuse one. */
export function variablesIn(allTokens: readonly Token[]): ReadonlySet<Token> | undefined {
  const tokens = allTokens.filter(({ text }) => text.trim() !== "");
  const variables = new Set<Token>();
  const scopes: Scope[] = [];
  for (const [index, token] of tokens.entries()) {
    const { text, word, suffix } = token;
    const scope = scopes.at(-1);
    const declares = scope?.names && scope.argument % 2 === 0;
    if (text === "(" || suffix === "(") {
      scopes.push({ names: word?.toUpperCase() === "LET" ? [] : undefined, argument: 0 });
    } else if (text === ")") {
      if (scopes.pop()?.names && (!declares || scope.argument === 0)) return undefined;
    } else if (text === "," && scope) {
      if (declares) {
        const [before, name] = [tokens[index - 2]!, tokens[index - 1]!];
        const isAlone = before.text === "," || before.suffix === "(";
        if (!isAlone || name.text !== name.word || NO_NAME.test(name.text)) return undefined;
        variables.add(name);
        scope.names.push(name.text.toUpperCase());
      }
      scope.argument++;
    } else if (text === word && scopes.some((each) => isInForce(each, text))) {
      variables.add(token);
    }
  }
  return variables;
}

/** A LET name is defined only after its value. Within that value the word still has its outer meaning. */
function isInForce({ names = [], argument }: Scope, word: string): boolean {
  return names.slice(0, Math.floor(argument / 2)).includes(word.toUpperCase());
}
