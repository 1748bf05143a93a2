import dropIn = require("segmentry/drop-in/cli-truncate");

export = dropIn;
