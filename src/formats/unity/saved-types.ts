/** Which of a package's types and fields Unity saves in users' scenes and assets. */
import { groupBy } from '../../base/graph.js';
import type { FieldOutline, TypeOutline } from '../csharp/types.js';
import type { Inventory } from './inventory.js';
import { ancestorsOf, parentOf } from './paths.js';

/** Unity's base classes whose subclasses are components or assets. */
export const UNITY_OBJECT =
  /(Behaviour|ScriptableObject|Graphic|Image|Text|Selectable|Button|ScrollRect|LayoutGroup|MeshEffect|VolumeComponent|RendererFeature|(Playable|Track)Asset|TileBase|ScriptedImporter)$/;
const NOT_FOR_USERS = /(^|\/)(Tests?|[^/]*(demo|example|sample)[^/]*)\//i;
const NEVER_SAVED = ['static', 'const', 'readonly', 'event', 'delegate', 'NonSerialized'];
/** Unity's serializer passes over these, as it does interfaces that no `SerializeReference` holds. */
const UNSAVED_TYPE =
  /^(System\.)?(object|Type|Action|Func|Dictionary|HashSet|Queue|Stack|I[A-Z]\w*)\b|\?$|\[,/;

/** A type with all its partial parts. */
export interface PackageType extends TypeOutline {
  path: string;
  assembly: string | undefined;
  fields: (FieldOutline & { path: string })[];
}

export class SavedTypes {
  /** By full name. */
  readonly types = new Map<string, PackageType>();
  /** The components and assets, and every type that one of their fields holds. */
  readonly saved = new Set<PackageType>();
  /** Those that are saved by name, since a `SerializeReference` field can hold them. */
  readonly byReference = new Set<PackageType>();
  private readonly byName: Map<string, PackageType[]>;

  constructor({ types, assemblies, testFolders }: Inventory) {
    const names = new Map([...assemblies].map(([path, name]) => [parentOf(path), name]));
    for (const [path, outlines = []] of types) {
      const folder =
        [...ancestorsOf(path), ''].find((each) => names.has(each) || testFolders.has(each)) ?? '';
      if (testFolders.has(folder) || NOT_FOR_USERS.test(path)) continue;
      for (const outline of outlines) this.add(outline, path, names.get(folder));
    }
    const all = [...this.types.values()];
    this.byName = groupBy(all, ({ name }) => name);
    for (const type of all) if (this.isUnityObject(type)) this.saved.add(type);
    const referenced = new Set<string>();
    for (const type of this.saved) {
      for (const { type: written, marks } of this.savedFieldsOf(type)) {
        for (const name of written.match(/\w+/g) ?? []) {
          const held = this.named(name, type);
          if (held && (held.kind === 'enum' || held.marks.includes('Serializable'))) this.saved.add(held);
          if (!marks.includes('SerializeReference') || !held || referenced.has(name)) continue;
          referenced.add(name);
          for (const heir of all.filter((each) => this.canStandFor(each, held))) {
            this.saved.add(heir);
            this.byReference.add(heir);
          }
        }
      }
    }
  }

  /** With those of its base classes in the package. */
  savedFieldsOf(type: PackageType): PackageType['fields'] {
    if (type.kind === 'enum') return [];
    return this.lineOf(type)
      .flatMap(({ fields }) => fields)
      .filter(({ marks, type: written }) => {
        if (marks.some((mark) => NEVER_SAVED.includes(mark))) return false;
        if (marks.includes('SerializeReference')) return true;
        return (marks.includes('SerializeField') || marks.includes('public')) && !UNSAVED_TYPE.test(written);
      });
  }

  /** The type itself, and then what it derives from. */
  lineOf(type: PackageType): PackageType[] {
    const line = new Set([type]);
    for (const each of line) for (const name of each.bases) line.add(this.named(name, each) ?? type);
    return [...line];
  }

  private add(outline: TypeOutline, path: string, assembly: string | undefined): void {
    const known = this.types.get(outline.fullName);
    const fields = outline.fields.map((field) => ({ ...field, path }));
    this.types.set(
      outline.fullName,
      known
        ? {
            ...known,
            marks: [...known.marks, ...outline.marks],
            bases: [...known.bases, ...outline.bases],
            fields: [...known.fields, ...fields],
          }
        : { ...outline, path, assembly, fields },
    );
  }

  /** Of several with that name, the one whose namespace or outer type is nearest to `from`. */
  private named(name: string, from: PackageType): PackageType | undefined {
    const all = (this.byName.get(name) ?? []).filter((each) => each !== from);
    const around = all.filter(({ fullName }) =>
      `${from.fullName}.`.startsWith(fullName.slice(0, -name.length)),
    );
    return (
      around.sort((a, b) => b.fullName.length - a.fullName.length)[0] ??
      (all.length === 1 ? all[0] : undefined)
    );
  }

  private isUnityObject(type: PackageType): boolean {
    return this.lineOf(type).some((each) =>
      each.bases.some(
        (name) => UNITY_OBJECT.test(name) && !/^I[A-Z][a-z]/.test(name) && !this.named(name, each),
      ),
    );
  }

  private canStandFor(type: PackageType, base: PackageType): boolean {
    const { kind, marks } = type;
    return (
      kind === 'class' &&
      marks.includes('Serializable') &&
      !marks.includes('abstract') &&
      this.lineOf(type).includes(base) &&
      !this.isUnityObject(type)
    );
  }
}
