// The state of one repository's releases, and GitHub's rules for changing it, awkward ones included.
import { sha256 } from './files.ts';

export class Refusal extends Error {
  constructor(status, message, errors, headers) {
    super(message);
    this.answer = { status, headers, body: { message, errors } };
  }
}
export const notFound = () => new Refusal(404, 'Not Found');
const invalid = (...errors) => new Refusal(422, 'Validation Failed', errors);
const custom = (field, message) => ({ resource: 'Release', code: 'custom', field, message });

export class Repository {
  /** By name: `{ commit, annotated }`. */
  tags = new Map();
  releases = [];
  bytes = new Map();
  latestId = undefined;
  immutable = false;
  burntTags = [];
  tagRuleset = false;
  createdTags = [];
  /** The default branch has other workflow files than any commit that is named, which a job's token may not release. */
  workflowsDiffer = true;
  /** Nor has any other branch those files, so not even a tag can be made there. */
  refsRefused = false;
  nextId = 100;

  release(id) {
    const release = this.releases.find((candidate) => candidate.id === Number(id));
    if (!release) throw notFound();
    return release;
  }

  asset(id) {
    const release = this.releases.find(({ assets }) => assets.some((asset) => asset.id === Number(id)));
    if (!release) throw notFound();
    return [release, release.assets.find((asset) => asset.id === Number(id))];
  }

  create(fields) {
    const release = {
      id: this.nextId++,
      target_commitish: 'main',
      name: null,
      body: null,
      draft: true,
      prerelease: false,
      immutable: false,
      assets: [],
    };
    this.update(release, { draft: false, ...fields });
    this.releases.push(release);
    return release;
  }

  update(release, { make_latest = 'true', ...fields }) {
    // Judged on every change, by the commit that is stored.
    if (this.workflowsDiffer && (fields.target_commitish ?? release.target_commitish) !== 'main') {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
    if (fields.body?.length > 125_000) {
      throw invalid(custom('body', 'body is too long (maximum is 125000 characters)'));
    }
    if (typeof make_latest !== 'string') throw invalid(custom('make_latest', 'must be a string'));
    const next = { ...release, ...(release.draft && { tag_name: `untagged-${release.id}` }), ...fields };
    if (release.immutable && (next.draft || next.tag_name !== release.tag_name)) {
      throw invalid(custom('tag_name', 'cannot be changed when release is immutable'));
    }
    if (release.draft && !next.draft) this.publish(next);
    Object.assign(release, next);
    if (!release.draft && !release.prerelease && make_latest === 'true') this.latestId = release.id;
    else if (this.latestId === release.id) this.latestId = undefined;
  }

  publish(release) {
    const tag = release.tag_name;
    if (this.releases.some((other) => !other.draft && other.tag_name === tag)) {
      throw invalid({ resource: 'Release', code: 'already_exists', field: 'tag_name' });
    }
    const blocked = custom('pre_receive', 'pre_receive Repository rule violations found');
    if (this.burntTags.includes(tag)) {
      throw invalid(blocked, custom('tag_name', 'tag_name was used by an immutable release'));
    }
    if (this.tagRuleset) throw invalid(blocked);
    if (!this.tags.has(tag)) {
      this.tags.set(tag, {
        commit: release.target_commitish === 'main' ? 'd'.repeat(40) : release.target_commitish,
      });
      this.createdTags.push(tag);
    }
    release.immutable = this.immutable;
  }

  createTag(tag, commit) {
    if (this.refsRefused) throw new Refusal(403, 'Resource not accessible by integration');
    if (this.tags.has(tag)) throw new Refusal(422, 'Reference already exists');
    if (this.tagRuleset) throw new Refusal(422, 'Reference update failed');
    this.tags.set(tag, { commit });
    this.createdTags.push(tag);
  }

  remove(release) {
    if (release.immutable) this.burntTags.push(release.tag_name);
    this.releases = this.releases.filter((other) => other !== release);
  }

  deleteTag(tag) {
    this.tags.delete(tag);
    for (const release of this.releases) if (release.tag_name === tag) release.draft = true;
  }

  upload(release, name, content, state = 'uploaded') {
    if (release.immutable) throw new Refusal(422, 'Cannot upload assets to an immutable release.');
    if (release.assets.length >= 1000) {
      throw invalid(custom('file_count', 'file_count limited to 1000 assets per release'));
    }
    const bytes = Buffer.from(content);
    const asset = {
      id: this.nextId++,
      name: this.freeName(release, name),
      state,
      size: bytes.length,
      digest: state === 'uploaded' ? `sha256:${sha256(bytes)}` : null,
    };
    this.bytes.set(asset.id, bytes);
    release.assets.push(asset);
    return asset;
  }

  renameAsset(id, name) {
    const [release, asset] = this.asset(id);
    if (release.immutable) throw invalid(custom('name', 'Cannot update asset of an immutable release'));
    if (name !== asset.name) asset.name = this.freeName(release, name);
    return [release, asset];
  }

  deleteAsset(id) {
    const [release, asset] = this.asset(id);
    if (release.immutable) {
      throw invalid({
        resource: 'ReleaseAsset',
        code: 'custom',
        message: 'Cannot delete asset from an immutable release',
      });
    }
    release.assets = release.assets.filter((other) => other !== asset);
  }

  rename = (name) =>
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^A-Za-z0-9_+@-]+/g, '.')
      .replace(/^\./, 'default.')
      .replace(/\.$/, '');

  freeName(release, wanted) {
    const name = this.rename(wanted);
    if (release.assets.some((asset) => asset.name === name)) {
      throw invalid({ resource: 'ReleaseAsset', code: 'already_exists', field: 'name' });
    }
    return name;
  }

  /** Sets the scene: a release that something else made. */
  seed({ assets = {}, ...fields }) {
    const release = this.create({ ...fields, draft: true });
    for (const [name, content] of Object.entries(assets)) this.upload(release, name, content);
    if (!fields.draft) this.update(release, { tag_name: fields.tag_name, draft: false });
    return release;
  }

  assetBytes(release, name) {
    return this.bytes.get(release.assets.find((asset) => asset.name === name)?.id);
  }
}
