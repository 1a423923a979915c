const { openSync, writeSync } = require('node:fs');

const events = openSync(process.env.XR_EVENTS, 'a');

// Written at once, so that a hang or an exit loses nothing.
module.exports = function emit(event) {
  writeSync(events, `${JSON.stringify(event)}\n`);
};
