// Package report turns the results of an audit into a PDF, a results file and a workbook.
//
// [New] words the results in the study's language and arranges them by its layout. The [Report] then writes
// each file, and gives page one as text in a [Summary] for the console or a mail. The same results always
// give the same bytes. [Check] finds the mistakes in a study's layout and logo before anything is computed.
//
// A report decides nothing: every figure, verdict and finding comes from package analysis. So
// [ReadRecorded] and [Report.Verify] can check an earlier report against a new run through its results file
// alone, and [Report.Fingerprint] tells whether two reports say the same.
package report
