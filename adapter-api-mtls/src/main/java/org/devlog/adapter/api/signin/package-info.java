/** The console's account, its password and codes, and its sessions. */
package org.devlog.adapter.api.signin;
