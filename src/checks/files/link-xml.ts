import { baseName, isHidden } from '../../formats/unity/paths.js';
import { sampleFileTest } from '../../formats/unity/samples.js';
import type { Check, FileInspector, PackageContext } from '../check.js';
import { defineRules, finding } from '../finding.js';

const rules = defineRules({ 'file-link-xml': 'warning' });

const MENDED = /IUnityLinkerProcessor|[[,:.]\s{0,9}Preserve(Attribute)?\s{0,9}[\](,]/;

export const linkXmlCheck: Check = { rules, inspectFiles: inspectLinkXml };

function inspectLinkXml({ staged, grouped }: PackageContext): FileInspector {
  const isInSample = sampleFileTest(staged.shippedManifest);
  const ignored = [...staged.files.keys()].filter(
    (path) => baseName(path) === 'link.xml' && !isHidden(path) && !isInSample(path),
  );
  let isMended = false;
  const message =
    'Unity ignores a link.xml in an installed package, so for your users this one protects nothing from stripping. Mark the code with [Preserve] and delete this file, or hand the file over from an IUnityLinkerProcessor.';
  return {
    script({ script }) {
      isMended ||= ignored.length > 0 && (MENDED.test(script.code) || script.text.includes('link.xml"'));
    },
    finish() {
      if (isMended) return;
      for (const path of ignored) {
        grouped.add('link.xml', path, () => finding(rules['file-link-xml'], { staged, path }, message));
      }
    },
  };
}
