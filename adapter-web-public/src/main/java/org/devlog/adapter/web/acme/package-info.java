/** Orders the public site's certificate by ACME, and renews it. Start at AcmeCertificate. */
package org.devlog.adapter.web.acme;
