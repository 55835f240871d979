// Compiles the part of @octokit/openapi that concerns releases into validators, once for each version of it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from './downloads.js';

const ROUTES =
  /^\/repos\/\{owner\}\/\{repo\}($|\/(releases(?!.*reactions)|git\/(refs?|matching-refs|tags)|contents))/;
const PACKAGE = join(ROOT, 'node_modules/@octokit/openapi');

export async function compileDescription() {
  const file = join(CACHE, 'github-description.cjs');
  const inputs = [join(PACKAGE, 'package.json'), join(ROOT, '__tests__/support/compile-description.js')].map(
    (path) => readFileSync(path),
  );
  const stamp = `// ${createHash('sha256').update(Buffer.concat(inputs)).digest('hex')}\n`;
  if (existsSync(file) && readFileSync(file, 'utf8').startsWith(stamp)) return;

  const [{ Ajv }, { default: standalone }] = await Promise.all([
    import('ajv'),
    import('ajv/dist/standalone/index.js'),
  ]);
  const description = JSON.parse(readFileSync(join(PACKAGE, 'generated/api.github.com.json'), 'utf8'));
  const follow = (node) =>
    node?.$ref
      ? follow(
          node.$ref
            .split('/')
            .slice(1)
            .reduce((part, key) => part[key], description),
        )
      : node;
  /** No field that is not described is allowed. An answer may leave fields out, and only its top levels are held. */
  const strict = (node, isAnswer, depth = 0) => {
    const { type, nullable, properties, items, required, oneOf, anyOf, enum: values } = follow(node);
    const inner = (child) => (depth > 2 ? {} : strict(child, isAnswer, depth + 1));
    return {
      ...(type && { type: nullable ? [type, 'null'] : type }),
      // The one known departure: GitHub reports a broken upload as "starter", which its description lacks.
      ...(values && { enum: values.includes('uploaded') ? [...values, 'starter'] : values }),
      ...(items && { items: inner(items) }),
      ...((oneOf ?? anyOf) && { anyOf: (oneOf ?? anyOf).map(inner) }),
      ...(required && !isAnswer && { required }),
      ...(properties && {
        properties: Object.fromEntries(
          Object.entries(properties).map(([name, child]) => [name, inner(child)]),
        ),
        additionalProperties: false,
      }),
    };
  };
  const compile = (schema, options) => {
    const ajv = new Ajv({ strict: false, code: { source: true }, ...options });
    return `load((module) => { ${standalone(ajv, ajv.compile(schema))} })`;
  };
  const jsonOf = (part) => follow(part)?.content?.['application/json']?.schema;

  const routes = Object.keys(description.paths).filter((route) => ROUTES.test(route));
  // A literal segment, as in releases/latest, goes before a parameter in the same place.
  const operations = routes
    .sort((a, b) => a.split('{').length - b.split('{').length)
    .flatMap((route) =>
      Object.entries(description.paths[route]).map(([method, operation]) => {
        const parameters = operation.parameters.map(follow);
        const pattern = route.replace(
          /\{(\w+)\}/g,
          (_, name) =>
            `(?<${name}>${/^(ref|path)$/.test(name) ? '.+' : /_id$/.test(name) ? '\\d+' : '[^/]+'})`,
        );
        const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
        const required = parameters.filter((each) => each.required).map(({ name }) => name);
        const responses = Object.entries(operation.responses).filter(
          ([status, response]) => status < 300 && jsonOf(response),
        );
        return `{
        method: '${method.toUpperCase()}', host: '${operation.servers ? 'uploads' : 'api'}', pattern: new RegExp(${JSON.stringify(`^${pattern}$`)}),
        parameters: ${compile(strict({ type: 'object', properties, required }), { coerceTypes: true })},
        body: ${jsonOf(operation.requestBody) && compile(strict(jsonOf(operation.requestBody)))},
        responses: { ${responses.map(([status, response]) => `${status}: ${compile(strict(jsonOf(response), true))}`)} },
      }`;
      }),
    );
  const load = 'const load = (define) => { const module = {}; define(module); return module.exports; };';
  writeFileSync(file, `${stamp}${load}\nmodule.exports = [${operations}];\n`);
}
