// GitHub's REST API over the model: three hosts (API, uploads, storage), lagging reads, pages, and injected faults.
import { onCleanUp, sha256 } from './files.ts';
import { holdToDescription } from './github-description.ts';
import { notFound, Refusal, Repository } from './github-model.ts';
import { reply, serve } from './server.ts';

export const REPOSITORY = 'acme/tool';
export const TOKENS = {
  write: 'ghs_writeToken0123456789',
  read: 'ghs_readToken0123456789',
  stranger: 'ghp_strangerToken01234',
};

export async function startGitHub(options) {
  const github = new GitHub(options);
  for (const host of ['api', 'uploads', 'storage']) {
    github.hosts[host] = await serve((request, body, response) =>
      github.handle(host, request, body, response),
    );
    onCleanUp(github.hosts[host].close);
  }
  return github;
}

class GitHub extends Repository {
  hosts = {};
  hostName = '127.0.0.1';
  requests = [];
  /** How far the release list and the look-up by tag are behind, by `clock`. */
  lagMs = 0;
  clock = { now: () => Date.now() };
  history = [];
  enterprise = false;
  digests = true;
  /** Files of openupm/openupm, by path. */
  listings = {};
  /** Names that this repository had before it was renamed or transferred. */
  formerNames = [];
  commitsWithWorkflows = [];
  /** May return the name of a fault for this request, or an answer to give instead. */
  intercept = () => undefined;
  /** Called after every request, to assert what has to hold at all times. */
  invariant = () => undefined;
  violations = [];

  constructor(options = {}) {
    super();
    Object.assign(this, options);
  }

  urlOf(host) {
    const prefix = this.enterprise ? { api: '/api/v3', uploads: '/api/uploads', storage: '' }[host] : '';
    return `http://${this.hostName}:${this.hosts[host].port}${prefix}`;
  }

  /** Generating notes is a POST that saves nothing. */
  get writes() {
    return this.requests.filter(({ method, path }) => method !== 'GET' && !path.endsWith('/generate-notes'));
  }

  /** Back to no releases and no requests; the tags stay. */
  reset() {
    Object.assign(this, { releases: [], requests: [], history: [], latestId: undefined });
  }

  /** Lets lagging reads catch up. */
  settle() {
    this.history = [];
  }

  async handle(host, { method, url, headers, socket }, body, response) {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const prefix = new URL(this.urlOf(host)).pathname.replace(/\/$/, '');
    // GitHub takes the slashes of a ref or a file's path escaped or not.
    const escaped = pathname.startsWith(prefix) ? pathname.slice(prefix.length) : '';
    const path = escaped.replace(/(?<=\/(?:git\/ref|contents)\/.*)%2F/g, '/');
    const request = { host, method, path, query: searchParams, headers, body, index: this.requests.length };
    this.requests.push(request);
    const fault = await this.intercept(request);
    const answer = typeof fault === 'object' ? fault : this.answerWith(fault, request);
    if (host !== 'storage') holdToDescription(request, typeof fault === 'object' ? undefined : answer);
    try {
      this.invariant();
    } catch (error) {
      this.violations.push(`after ${method} ${path}: ${error.message}`);
    }
    if (fault?.startsWith?.('reset')) socket.resetAndDestroy();
    else if (fault !== 'stall') reply(response, answer);
  }

  answerWith(fault, request) {
    const badGateway = { status: 502, body: '<html>Bad gateway</html>' };
    switch (fault) {
      case 'rate-limit':
        return {
          status: 403,
          headers: { 'retry-after': '30' },
          body: { message: 'You have exceeded a secondary rate limit.' },
        };
      case '502-before':
      case 'reset-before':
      case 'stall':
        // An upload that breaks off keeps its name.
        if (request.host === 'uploads') this.answer({ ...request, unfinished: true });
        return badGateway;
      case '502-after':
      case 'reset-after':
        this.answer(request);
        return badGateway;
      case 'damage':
        return this.answer({ ...request, body: Buffer.concat([request.body.subarray(1), Buffer.from('x')]) });
      default:
        return this.answer(request);
    }
  }

  answer(request) {
    if (this.lagMs > 0 && request.method !== 'GET') {
      this.history.push({ until: this.clock.now(), releases: structuredClone(this.releases) });
    }
    try {
      return this.route(request);
    } catch (error) {
      if (error instanceof Refusal) return error.answer;
      throw error;
    }
  }

  route(request) {
    const { host, method, path, headers } = request;
    if (host === 'storage') {
      const bytes = this.bytes.get(Number(path.split('/')[1]));
      return headers.authorization
        ? { status: 400, body: 'Only one auth mechanism allowed' }
        : { status: bytes ? 200 : 404, body: bytes };
    }
    const token = headers.authorization?.replace(/^(Bearer|token) /, '');
    if (!headers['user-agent']) {
      throw new Refusal(403, 'Please make sure your request has a User-Agent header');
    }
    if (token && !Object.values(TOKENS).includes(token)) throw new Refusal(401, 'Bad credentials');
    if (path.startsWith('/repos/openupm/openupm/contents/')) {
      return this.listing(decodeURIComponent(path.replace(/.*?contents\//, '')), headers);
    }
    if (this.formerNames.some((name) => path === `/repos/${name}`)) {
      return {
        status: 301,
        headers: { location: `${this.urlOf('api')}/repositories/1` },
        body: { message: 'Moved Permanently' },
      };
    }
    if (path === '/repositories/1') return { body: { full_name: REPOSITORY } };
    if (path === '/repos/upstream/tool') return { body: { full_name: 'upstream/tool' } };
    if (!path.startsWith(`/repos/${REPOSITORY}/`) || token === TOKENS.stranger) throw notFound();
    if (method !== 'GET' && token !== TOKENS.write) {
      throw new Refusal(403, 'Resource not accessible by integration', undefined, {
        'x-accepted-github-permissions': 'contents=write',
      });
    }
    const line = `${host} ${method} ${path.slice(`/repos/${REPOSITORY}`.length)}`;
    for (const [pattern, handler] of this.routes(request, token === TOKENS.write)) {
      const match = new RegExp(`^${pattern}$`).exec(line);
      if (match) return handler(decodeURIComponent(match[1] ?? ''));
    }
    throw notFound();
  }

  routes(request, seesDrafts) {
    const json = () => JSON.parse(request.body);
    const found = (release, status = 200) => {
      if (!release || (release.draft && !seesDrafts)) throw notFound();
      return { status, body: this.showRelease(release) };
    };
    const lagged = () =>
      this.history.find(({ until }) => until > this.clock.now() - this.lagMs)?.releases ?? this.releases;
    const objectOf = (name) => {
      const tag = this.tags.get(name);
      if (!tag) throw notFound();
      return tag.annotated
        ? { type: 'tag', sha: sha256(name + tag.commit).slice(0, 40) }
        : { type: 'commit', sha: tag.commit };
    };
    const refOf = (name) => ({ ref: `refs/tags/${name}`, object: objectOf(name) });
    return Object.entries({
      'api GET /git/ref/tags/(.+)': (name) => ({ body: refOf(name) }),
      'api POST /git/refs': () => {
        const name = json().ref.replace('refs/tags/', '');
        this.createTag(name, json().sha);
        return { status: 201, body: refOf(name) };
      },
      'api GET /git/matching-refs/tags/?': () => ({ body: [...this.tags.keys()].sort().map(refOf) }),
      'api GET /contents/.github/workflows': () => {
        if (!this.commitsWithWorkflows.includes(request.query.get('ref'))) throw notFound();
        return { body: [{ type: 'file', name: 'release.yml' }] };
      },
      'api GET /git/tags/(.+)': (sha) => ({
        body: {
          object: {
            type: 'commit',
            sha: [...this.tags].find(([name]) => objectOf(name).sha === sha)?.[1].commit,
          },
        },
      }),
      'api GET /releases': () =>
        this.page(
          request,
          lagged()
            .filter(({ draft }) => seesDrafts || !draft)
            .toReversed(),
          (release) => this.showRelease(release),
        ),
      'api GET /releases/tags/(.+)': (tag) =>
        found(lagged().find((release) => !release.draft && release.tag_name === tag)),
      'api GET /releases/latest': () => found(this.release(this.latestId)),
      'api GET /releases/(\\d+)': (id) => found(this.release(id)),
      'api POST /releases/generate-notes': () => {
        const { tag_name: name, previous_tag_name: previous = 'the last release', target_commitish } = json();
        if (!this.tags.has(name) && !target_commitish) {
          throw new Refusal(400, 'Invalid target_commitish parameter');
        }
        return { body: { name, body: `Changes since ${previous}` } };
      },
      'api POST /releases': () => found(this.create(json()), 201),
      'api PATCH /releases/(\\d+)': (id) => {
        this.update(this.release(id), json());
        return found(this.release(id));
      },
      'api DELETE /releases/(\\d+)': (id) => ({ status: 204, body: this.remove(this.release(id)) }),
      'api GET /releases/(\\d+)/assets': (id) =>
        this.page(request, this.release(id).assets, (asset) => this.showAsset(this.release(id), asset)),
      'api GET /releases/assets/(\\d+)': (id) =>
        request.headers.accept === 'application/octet-stream'
          ? { status: 302, headers: { location: `${this.urlOf('storage')}/${this.asset(id)[1].id}` } }
          : { body: this.showAsset(...this.asset(id)) },
      'api PATCH /releases/assets/(\\d+)': (id) => ({
        body: this.showAsset(...this.renameAsset(id, json().name)),
      }),
      'api DELETE /releases/assets/(\\d+)': (id) => ({ status: 204, body: this.deleteAsset(id) }),
      'uploads POST /releases/(\\d+)/assets': (id) => {
        const { headers, query, body, unfinished } = request;
        if (!Number(headers['content-length']) || !headers['content-type']) {
          throw new Refusal(400, 'Bad Content-Length');
        }
        const asset = this.upload(
          this.release(id),
          query.get('name'),
          unfinished ? '' : body,
          unfinished ? 'starter' : 'uploaded',
        );
        return { status: 201, body: this.showAsset(this.release(id), asset) };
      },
    });
  }

  listing(path, { accept }) {
    const text = this.listings[path];
    if (text === undefined || this.enterprise) throw notFound();
    return {
      body: /\braw\b/.test(accept)
        ? text
        : { encoding: 'base64', content: Buffer.from(text).toString('base64').replace(/.{60}/g, '$&\n') },
    };
  }

  page({ path, query }, items, show) {
    const size = Math.min(100, Number(query.get('per_page') ?? 30));
    const page = Number(query.get('page') ?? 1);
    if ((page - 1) * size >= 1000) throw new Refusal(422, 'Only the first 1000 results are available');
    const headers =
      page * size < items.length
        ? { link: `<${this.urlOf('api')}${path}?per_page=${size}&page=${page + 1}>; rel="next"` }
        : {};
    return { headers, body: items.slice((page - 1) * size, page * size).map(show) };
  }

  showRelease(release) {
    return {
      ...release,
      html_url: `https://github.com/${REPOSITORY}/releases/tag/${this.slugOf(release)}`,
      upload_url: `${this.urlOf('uploads')}/repos/${REPOSITORY}/releases/${release.id}/assets{?name,label}`,
      assets: release.assets
        .filter(({ state }) => state === 'uploaded')
        .map((asset) => this.showAsset(release, asset)),
    };
  }

  showAsset(release, asset) {
    const browser_download_url = `https://github.com/${REPOSITORY}/releases/download/${this.slugOf(release)}/${encodeURIComponent(asset.name)}`;
    return { ...asset, digest: this.digests ? asset.digest : null, browser_download_url };
  }

  slugOf(release) {
    return release.draft ? `untagged-${release.id}` : encodeURI(release.tag_name);
  }
}
