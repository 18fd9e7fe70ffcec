import { unzipSync } from "fflate";
import { checkLimit } from "../limits.js";
import { unescaped, walk } from "./xml.js";

/** Only these are counted against the limit, so only these may be unpacked. */
const XML_PART = /\.(xml|rels)$/i;

export interface Relation {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly path: string;
}

/** A workbook's zip file. A part is unpacked only when it is asked for. */
export class Archive {
  readonly paths: string[] = [];

  /** Sizes come from the directory, before anything is unpacked, and no part grows past its stated size. */
  constructor(private readonly bytes: Uint8Array) {
    let size = 0;
    unzipSync(bytes, {
      filter: (part) => {
        this.paths.push(part.name);
        if (XML_PART.test(part.name)) size += Math.max(part.originalSize, part.size);
        return false;
      },
    });
    checkLimit(size, "bytes", "the workbook, unpacked,");
  }

  xml(path: string): string {
    const isWanted = (name: string) => XML_PART.test(name) && name.toLowerCase() === path.toLowerCase();
    const [part] = Object.values(unzipSync(this.bytes, { filter: ({ name }) => isWanted(name) }));
    if (part === undefined) throw new Error(`it has no ${path}`);
    return new TextDecoder().decode(part);
  }

  /** The parts that one part points to. "" is the package itself. */
  relationsOf(path: string): Relation[] {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const listPath = `${folder}_rels/${path.slice(folder.length)}.rels`;
    const relations: Relation[] = [];
    if (!this.paths.includes(listPath)) return relations;
    walk(this.xml(listPath), {
      open(name, attributes) {
        if (name !== "Relationship") return;
        const { Id = "", Type = "", Target } = attributes();
        const target = unescaped(Target);
        const joined = target.startsWith("/") ? target.slice(1) : folder + target;
        relations.push({ id: Id, kind: Type.replace(/.*\//, ""), path: joined.replace(/[^/]+\/\.\.\/|\.\//g, "") });
      },
    });
    return relations;
  }
}
