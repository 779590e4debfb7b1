#!/usr/bin/env node
// npm links a command only if its file exists, and in a clone dist is built later.
import '../dist/sextet-vectors.js';
