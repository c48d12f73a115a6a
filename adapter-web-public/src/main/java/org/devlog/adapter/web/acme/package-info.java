/**
 * Orders the public site's certificates by ACME, and renews them. Start at AcmeCertificate, which decides when to act.
 * OrderStep stores an order's progress in Attempts, and AcmeOrder makes the order's requests.
 */
package org.devlog.adapter.web.acme;
