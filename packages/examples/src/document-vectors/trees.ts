import type { DocumentVector } from './document-vector.ts';

export const treeVectors: DocumentVector[] = [
  {
    name: 'kubernetes/secret',
    kind: 'yaml',
    input:
      'apiVersion: v1\nkind: Secret\nmetadata:\n  name: orchard-db\ndata:\n  username: YXBw\n  password: cXVpbmNl # rotate in May\n',
    values: [
      { path: 'data.username', payload: 'app' },
      { path: 'data.password', payload: 'quince' },
    ],
    revealed:
      'apiVersion: v1\nkind: Secret\nmetadata:\n  name: orchard-db\nstringData:\n  username: app\n  password: quince # rotate in May\n',
    edit: {
      path: 'data.password',
      payload: 'medlar',
      result:
        'apiVersion: v1\nkind: Secret\nmetadata:\n  name: orchard-db\ndata:\n  username: YXBw\n  password: bWVkbGFy # rotate in May\n',
    },
    shows: "Every value under a Secret's data is Base64, however short.",
    source: "Kubernetes API, Python's base64 module",
  },
  {
    name: 'kubernetes/pull-secret',
    kind: 'json',
    input:
      '{"kind": "Secret", "data": {".dockerconfigjson": "eyJhdXRocyI6eyJnaGNyLmlvIjp7ImF1dGgiOiJjR0YwT25CbFlYSnpOR1YyWlhJPSJ9fX0="}}',
    values: [
      { path: 'data[".dockerconfigjson"]', payload: '{"auths":{"ghcr.io":{"auth":"cGF0OnBlYXJzNGV2ZXI="}}}' },
      { path: 'data[".dockerconfigjson"].auths["ghcr.io"].auth', payload: 'pat:pears4ever' },
    ],
    edit: {
      path: 'data[".dockerconfigjson"].auths["ghcr.io"].auth',
      payload: 'sam:apples4ever',
      result:
        '{"kind": "Secret", "data": {".dockerconfigjson": "eyJhdXRocyI6eyJnaGNyLmlvIjp7ImF1dGgiOiJjMkZ0T21Gd2NHeGxjelJsZG1WeSJ9fX0="}}',
    },
    shows: 'A payload may be a document with values of its own.',
    source: "Kubernetes API, Python's base64 module",
  },
  {
    name: 'yaml/binary',
    kind: 'yaml',
    input: 'logo: !!binary |\n  R0lGODlhAQABAIAAAP///wAAACH5BAEAAAAALAAA\n  AAABAAEAAAICRAEAOw==\n',
    values: [
      {
        path: 'logo',
        payload: {
          hex: '47494638396101000100800000ffffff00000021f90401000000002c00000000010001000002024401003b',
        },
      },
    ],
    shows: 'The !!binary tag declares Base64, which may be wrapped.',
    source: "YAML 1.1 binary type, Python's base64 module",
  },
  {
    name: 'json/sibling-encoding',
    kind: 'json',
    input: '{"name": "a.txt", "content": "aGkK\\n", "encoding": "base64"}',
    values: [{ path: 'content', payload: 'hi\n' }],
    shows: 'An "encoding" field declares the value beside it.',
    source: "Python's base64 module",
  },
  {
    name: 'json/notebook',
    kind: 'json',
    input:
      '{"cells": [{"cell_type": "code", "outputs": [{"data": {"image/gif": "R0lGODlhAQABAIAAAP///wAAACH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==\\n", "text/plain": ["<Image>"]}}]}], "nbformat": 4}',
    values: [
      {
        path: 'cells[0].outputs[0].data["image/gif"]',
        payload: {
          hex: '47494638396101000100800000ffffff00000021f90401000000002c00000000010001000002024401003b',
        },
      },
    ],
    shows: 'A notebook keeps pictures in Base64.',
    source: "nbformat 4, Python's base64 module",
  },
  {
    name: 'json/nothing-encoded',
    kind: 'json',
    input: '{"name":"data","gitHead":"6edf731","title":"Seeing"}',
    values: [],
    shows: 'Words and hashes that are valid Base64 or hex by chance are not values.',
    source: 'RFC 8259',
  },
  {
    name: 'xml/cdata',
    kind: 'xml',
    input: '<order><note encoding="base64"><![CDATA[cmlwZSAmIHJlYWR5]]></note></order>',
    values: [{ path: 'order.note', payload: 'ripe & ready' }],
    shows: "An attribute declares an element's text.",
    source: "XML 1.0, Python's base64 module",
  },
  {
    name: 'html/data-url',
    kind: 'html',
    input:
      '<p>Pears</p><img alt="pear" src="data:image/gif;base64,R0lGODlhAQABAIAAAP///wAAACH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==">',
    values: [
      {
        path: 'img.src',
        payload: {
          hex: '47494638396101000100800000ffffff00000021f90401000000002c00000000010001000002024401003b',
        },
      },
    ],
    shows: 'A data URL is a value wherever it stands.',
    source: "RFC 2397, Python's base64 module",
  },
];
