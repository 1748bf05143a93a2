import dropIn = require("segmentry/drop-in/string-width");

export = dropIn;
