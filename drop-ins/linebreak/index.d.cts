import dropIn = require("segmentry/drop-in/linebreak");

export = dropIn;
