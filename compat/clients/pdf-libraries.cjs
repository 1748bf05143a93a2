// By `require`, so that pdfmake uses the same copy of pdfkit.
module.exports = { PDFDocument: require("pdfkit"), pdfmake: require("pdfmake") };
