import { type Document, isAlias, isCollection, isMap, isScalar, parseDocument } from "yaml";

export type Path = readonly (string | number)[];

// Forms change a file's text in place, so its comments, its order and the keys that they do not show all stay.

function documentOf(text: string): Document {
  return parseDocument(text, { schema: "core", stringKeys: true });
}

/** Nothing if the text is not a mapping in YAML. */
export function readYaml(text: string): Record<string, unknown> | undefined {
  try {
    const document = documentOf(text);
    return document.errors.length === 0 && isMap(document.contents) ? document.toJS() : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the value. */
export function withValue(text: string, path: Path, value: unknown): string {
  return edited(text, path, (document) => {
    if (value === undefined) return document.hasIn(path) && document.deleteIn(path);
    const isNested = typeof value === "object" && value !== null;
    return document.setIn(
      path,
      isNested ? document.createNode(value, { flow: JSON.stringify(value).length < 70 && path.length > 1 }) : value,
    );
  });
}

export function withKey(text: string, path: Path, key: string): string {
  return edited(text, path, (document) => {
    const parent = document.getIn(path.slice(0, -1), true);
    const pair =
      isMap(parent) && !parent.has(key)
        ? parent.items.find((item) => isScalar(item.key) && item.key.value === path.at(-1))
        : undefined;
    if (isScalar(pair?.key)) pair.key.value = key;
  });
}

/** On the way to a value, an alias becomes a copy of its own and an empty key becomes a collection. */
function edited(text: string, path: Path, edit: (document: Document) => unknown): string {
  const document = documentOf(text);
  for (let length = 1; length < path.length; length++) {
    const parent = path.slice(0, length);
    const node = document.getIn(parent, true);
    if (isAlias(node)) document.setIn(parent, document.createNode(node.toJS(document)));
    else if (node !== undefined && !isCollection(node))
      document.setIn(parent, document.createNode(typeof path[length] === "number" ? [] : {}));
  }
  try {
    edit(document);
    return document.toString({ lineWidth: 0 });
  } catch {
    // Removing an anchor that an alias still needs would leave no valid file.
    return text;
  }
}
