import dropIn = require("segmentry/drop-in/wrap-ansi");

export = dropIn;
