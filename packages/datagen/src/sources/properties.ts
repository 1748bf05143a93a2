import { errorAt, type Place, suggestion } from "../error.ts";
import type { CodePointSet } from "../rules/code-point-set.ts";
import type { UnicodeVersion } from "../unicode-versions.ts";
import { packageFile } from "./package-files.ts";
import { readTextFile } from "./text-file.ts";

/** UAX #44's loose matching: case, spaces, hyphens and underscores do not count. */
const loosely = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");

/**
 * The character properties of one Unicode version. A line of their source file has the names of a property
 * (none for a binary one), the names of a value, and the set's edges as differences in base 36.
 */
export class Properties {
  readonly #sets = new Map<string, { name: string; edges: string }>();

  constructor(version: UnicodeVersion) {
    for (const line of readTextFile(packageFile("data", "sources", `properties-${version}.txt`)).split(
      "\n",
    )) {
      if (!line || line.startsWith("#")) continue;
      const [properties, values, edges] = line.split(";");
      for (const property of properties.split(",")) {
        for (const value of values.split(",")) {
          const name = property ? `${property}=${value}` : value;
          this.#sets.set(loosely(name), { name, edges });
        }
      }
    }
  }

  /** The set of `\p{query}`, if there is one. A value alone is a binary property, a general category or a script. */
  find(query: string): CodePointSet | undefined {
    const key = loosely(query);
    const found = this.#sets.get(key) ?? this.#sets.get(`gc=${key}`) ?? this.#sets.get(`sc=${key}`);
    let edge = 0;
    return found?.edges.split(" ").map((difference) => {
      edge += Number.parseInt(difference, 36);
      return edge;
    });
  }

  /** As `find`, for a query that a rule file has at `place`. */
  lookUp(query: string, place: Place): CodePointSet {
    const found = this.find(query);
    if (found) return found;
    const names = Array.from(this.#sets.values(), ({ name }) => name);
    throw errorAt(place, `unknown property ${JSON.stringify(query)}.${suggestion(query, names)}`);
  }

  /** The set of each value of `property`, once for each of the value's names. */
  setsOf(property: string): CodePointSet[] {
    const keys = [...this.#sets.keys()].filter((key) => key.startsWith(`${loosely(property)}=`));
    return keys.map((key) => this.find(key) as CodePointSet);
  }
}

const loaded = new Map<UnicodeVersion, Properties>();

export function propertiesOf(version: UnicodeVersion): Properties {
  const properties = loaded.get(version) ?? new Properties(version);
  loaded.set(version, properties);
  return properties;
}
