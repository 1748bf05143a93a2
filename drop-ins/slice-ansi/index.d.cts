import dropIn = require("segmentry/drop-in/slice-ansi");

export = dropIn;
