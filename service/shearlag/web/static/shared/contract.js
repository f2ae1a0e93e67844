// The operations and their inputs, read from the service's own contract.

import { getJson } from "./api.js";

/** @typedef {Record<string, any>} Schema A JSON schema of the contract. */
/**
 * @typedef {object} Operation
 * @property {string} template Its path, in which {edition} may stand.
 * @property {any} example
 * @property {string} title
 * @property {string} about
 * @property {string} group
 * @property {any[] | undefined} editions
 * @property {Schema} input
 * @property {Schema} result
 * @property {boolean} isHeavy
 * @property {boolean} isMember
 */

/** @type {Record<string, any>} */
export const contract = await getJson("/openapi.json");

/**
 * A field's schema with any reference followed.
 * @type {(schema: Schema) => Schema}
 */
export function resolve(schema) {
  const reference = schema.$ref ?? schema.oneOf?.[0].$ref;
  return reference ? { ...contract.components.schemas[reference.split("/").pop()], ...schema } : schema;
}

/** @type {(schema: Schema | undefined) => string} */
export const typeOf = (schema) => [schema?.type].flat()[0];

/** @type {Operation[]} */
export const operations = Object.entries(contract.paths)
  .filter(([, methods]) => methods.post?.["x-operation"])
  .map(([template, { post }]) => {
    const { schema, example } = post.requestBody.content["application/json"];
    return {
      template,
      example,
      title: post.summary,
      about: post.description,
      group: post.tags[0],
      editions: post.parameters.find((/** @type {Schema} */ parameter) => parameter.name === "edition")?.schema.enum,
      input: resolve(schema),
      result: resolve(post.responses["200"].content["application/json"].schema),
      isHeavy: post["x-heavy"],
      isMember: template.endsWith("/check"),
    };
  });

/** @param {string | null} path */
export function findOperation(path) {
  for (const operation of operations) {
    for (const edition of operation.editions ?? [undefined]) {
      if (operation.template.replace("{edition}", edition) === path) return { operation, edition };
    }
  }
  return undefined;
}

/** @type {(root: Schema, name: string) => Schema | undefined} */
export function schemaAt(root, name) {
  let schema = root;
  for (const part of name.split(".")) {
    const next = typeOf(schema) === "array" ? /^\d{1,3}$/.test(part) && schema.items : Object.hasOwn(schema.properties ?? {}, part) && schema.properties[part];
    if (!next) return undefined;
    schema = resolve(next);
  }
  return schema;
}

/** @type {(schema: Schema, units: string) => string} */
export const unitOf = (schema, units) => contract["x-units"][schema["x-quantity"]]?.[units] ?? "";

/**
 * The standard that a member check's path belongs to.
 * @param {string} path
 */
export function standardAt(path) {
  const [id, standard] = Object.entries(contract["x-standards"]).find(([, entry]) => entry.path === path) ?? [];
  return { id, ...standard };
}

/** @param {string} name */
const spelt = (name) => name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
/** @type {(name: string) => string} */
export const labelOf = (name) => contract["x-words"].fields[name] ?? spelt(name);
/** @type {(name: string) => string} */
export const stateTitle = (name) => spelt(contract["x-words"].limit_states[name] ?? name);
/** @type {(name: string) => string} */
export const valueTitle = (name) => contract["x-words"].values[name] ?? name.replaceAll("_", " ");
