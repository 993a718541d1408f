// A webpack loader. A declaration's help is a tenth of functions.js, and no cell reads it.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const HELP_PROPERTIES = /^(summary|returns|formula|limits|source|keywords|example)$/;
const DECLARERS = /^(valueFunction|tableFunction)$/;
const HELP_PARAMETERS = /^(description|help)$/;
const ARGUMENTS = path.join(__dirname, "../../functions/arguments");

function nodesOf(text) {
  const nodes = [];
  const visit = (node) => (nodes.push(node), void ts.forEachChild(node, visit));
  visit(ts.createSourceFile("", text, ts.ScriptTarget.Latest, true));
  return nodes;
}

/** For each function that makes an argument, the position of the parameter that takes its help. */
function helpPositions(text) {
  return nodesOf(text)
    .filter(ts.isFunctionDeclaration)
    .map(({ name, parameters }) => [
      name.text,
      parameters.findIndex((each) => HELP_PARAMETERS.test(each.name.getText())),
    ]);
}

const SHARED_POSITIONS = readdirSync(ARGUMENTS).flatMap((file) =>
  helpPositions(readFileSync(path.join(ARGUMENTS, file), "utf8")),
);

function isHelp(node, positions) {
  const { parent } = node;
  if (parent && ts.isCallExpression(parent))
    return parent.arguments[positions.get(parent.expression.getText())] === node;
  if (!parent || !ts.isPropertyAssignment(parent) || parent.initializer !== node) return false;
  const [name, call] = [parent.name.getText(), parent.parent.parent];
  return (
    name === "description" ||
    (HELP_PROPERTIES.test(name) && ts.isCallExpression(call) && DECLARERS.test(call.expression.getText()))
  );
}

module.exports = function withoutHelp(text) {
  const positions = new Map([...SHARED_POSITIONS, ...helpPositions(text)]);
  let [kept, from] = ["", 0];
  for (const node of nodesOf(text)) {
    if (node.pos < from || !isHelp(node, positions)) continue;
    const isProperty = ts.isPropertyAssignment(node.parent);
    kept += text.slice(from, isProperty ? node.parent.pos : node.pos) + (isProperty ? "" : '""');
    from = node.end + (isProperty && text[node.end] === "," ? 1 : 0);
  }
  return kept + text.slice(from);
};
