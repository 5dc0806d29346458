import assert from 'node:assert/strict';
import path from 'node:path';
import Ajv from 'ajv';
import { globSync } from 'tinyglobby';
import fs from 'node:fs';
import clustering from '../../../media/schemas/clustering.schema.json';
import instance from '../../../media/schemas/instance.schema.json';
import { METRICS } from '../../../src/core/agents';
import { DISTANCE_LOSSES } from '../../../src/core/factor';
import { NAMED_STEPS } from '../../../src/core/space/scale';
import { NOISE_POLICIES } from '../../../src/formats/clustering/clusters';
import { KNOWN_KEYS } from '../../../src/formats/keys';
import { decode } from '../../../src/formats/text/decode';

const properties = { ...instance.properties, ...clustering.properties };

/** The editor's additions to JSON, and Python's, turned into plain JSON. */
const parse = (file) =>
  JSON.parse(
    decode(fs.readFileSync(file))
      .text.replace(/\/\/.*|,(?=\s*})/g, '')
      .replace(/\bInfinity\b/g, '1e999'),
  );

describe('JSON schemas', () => {
  it('describe every key and offer every choice', () => {
    assert.deepEqual(Object.keys(properties).sort(), KNOWN_KEYS.toSorted());
    const choices = {
      metric: METRICS,
      scale: NAMED_STEPS,
      loss: [...DISTANCE_LOSSES, 'both'],
      noise: NOISE_POLICIES,
    };
    for (const [key, values] of Object.entries(choices))
      assert.deepEqual(properties[key].anyOf[0].enum, values);
  });

  it('flag nothing that the reader accepts', () => {
    const ajv = new Ajv({
      strict: false,
      schemas: { 'instance.schema.json': instance, 'clustering.schema.json': clustering },
    });
    const files = globSync('*/*.{instance,clustering}.json', {
      cwd: path.join(__dirname, '../../fixtures/files'),
      ignore: 'bad-*/**',
      absolute: true,
    });
    assert.ok(files.length > 50);
    for (const file of files) {
      const schema = file.endsWith('.instance.json')
        ? 'instance.schema.json'
        : 'clustering.schema.json';
      assert.ok(ajv.validate(schema, parse(file)), `${file}: ${ajv.errorsText()}`);
    }
    assert.ok(ajv.validate('clustering.schema.json', { loss: ['Maximum'], metric: null, k: '3' }));
  });
});
