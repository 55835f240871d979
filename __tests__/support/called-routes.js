// Prints the names of the Octokit routes that src/ uses. It goes by types, so it sees a computed or destructured name too.
import ts from 'typescript';

const { fileNames, options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();
const routes = new Set();

function visit(node) {
  if (
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isBindingElement(node)
  ) {
    const type = checker.getTypeAtLocation(node);
    for (const each of type.isUnion() ? type.types : [type]) {
      const [declaration] = each.symbol?.declarations ?? [];
      const isRoute =
        declaration?.getSourceFile().fileName.includes('plugin-rest-endpoint-methods') &&
        each.getCallSignatures().length > 0;
      if (isRoute) routes.add(declaration.parent.name.getText());
    }
  }
  ts.forEachChild(node, visit);
}

for (const name of fileNames) visit(program.getSourceFile(name));
console.log(JSON.stringify([...routes]));
