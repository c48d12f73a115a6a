#!/bin/sh
# Makes the certificates and keys of TlsTest in the current folder.
set -eu
curve="-newkey ec -pkeyopt ec_paramgen_curve:P-256"

authority() {
  # shellcheck disable=SC2086
  openssl req -x509 $curve -nodes -keyout "$1.key" -out "$1.crt" -subj "/CN=$1"
}

# Takes the name of the key's file without its ending, the subject, and the extensions.
issue() {
  echo "$3" >extensions
  openssl req -new -key "$1.key" -subj "/CN=$2" |
    openssl x509 -req -CA ca.crt -CAkey ca.key -CAcreateserial -extfile extensions -out "$1.crt"
}

authority ca
authority other-ca
cat other-ca.crt ca.crt >bundle.crt
openssl ecparam -genkey -name prime256v1 -out server.key
issue server localhost subjectAltName=DNS:localhost

openssl genrsa -traditional -out pkcs1.key 2048
openssl ecparam -genkey -name prime256v1 -out sec1.key
issue pkcs1 certified extendedKeyUsage=clientAuth
issue sec1 certified extendedKeyUsage=clientAuth
openssl pkcs8 -topk8 -nocrypt -in pkcs1.key -out pkcs8-rsa.key
openssl pkcs8 -topk8 -nocrypt -in sec1.key -out pkcs8-ec.key
openssl pkcs8 -topk8 -nocrypt -in pkcs1.key -outform DER -out der.pk8
openssl pkcs8 -topk8 -in sec1.key -passout pass:secret -out locked-pkcs8.key
openssl rsa -traditional -aes256 -in pkcs1.key -passout pass:secret -out locked-pkcs1.key
openssl pkcs12 -export -in sec1.crt -inkey sec1.key -name user -passout pass:secret -out client.p12
cat sec1.key sec1.crt >both.pem
: >empty

printf '[ca]\ndefault_ca=lists\n[lists]\ndatabase=index\ndefault_md=sha256\ndefault_crl_days=1\n' >ca.conf
: >index
lists="openssl ca -config ca.conf -cert ca.crt -keyfile ca.key"
$lists -gencrl -out none-revoked.crl
$lists -revoke server.crt
$lists -gencrl -out server-revoked.crl
