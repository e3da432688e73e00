# Errors by which any service may say that there is nothing to read. The first cause that fits counts.
#
#   means   the inventory's status: "not enabled" is about the account, "not offered" about the region, and
#           "unclear" a failure
#   hint    what to tell someone who asked for the call; REGION is the last region that the message names
#   errors  rules, as rule.go explains them; each phrase needs a line in testdata/absent.txt
#
# The wordings were collected from public bug reports and from the errors that other tools pass over.
- means: not enabled
  hint: AWS has closed the service to accounts that did not use it before; no permission changes that
  errors:
    - "*/new customer"
    - "*/existing * customers"
    - "*/not supported on account"

- means: not offered
  hint: AWS has retired the service or the call; no permission changes that
  errors:
    - NoLongerSupportedException
    - "*/discontinu"
    - "*/we are retiring"
    - "*/end of support"
    - "*/end of life"
    - "*/service * no longer available"
    - "*/operation * no longer supported"
    - "*/API * deprecated"
    - CloudHsmServiceException/service is unavailable

- means: not offered
  hint: "AWS answers this call in another region: give --region REGION"
  errors:
    - "*/identity region is us-east-1"
    - "*/only available in * region"
    - "*/only supported in * region"
    - "*/available only in * region"
    - "*/supported only in * region"

- means: not enabled
  hint: "only the organization's management account or the service's administrator may ask: use its --profile"
  errors:
    - "*/only available to * admin"
    - "*/only * delegated * admin"
    - "*/only * administrator account"
    - "*/only * management account"
    - "*/only * master account"
    - "*/only * payer account"
    - "*/regular or payer account"
    - "*/not * delegated * admin"
    - "*/not delegated by"
    - "*/not * management account"
    - "*/not * master account"
    - "*/not * administrator account"
    - "*/account is not an admin"
    - "*/must be * delegated * admin"
    - "*/must be * management account"
    - "*/no default admin"
    - "*/not * for member accounts"
    - "*/member accounts cannot"
    - "*/is a linked account"

- means: not enabled
  hint: the account is in no organization, or the organization does not use the service
  errors:
    - AWSOrganizationsNotInUseException
    - NoAvailableOrganizationException
    - "*/not a member of an organization"
    - "*/not part of an organization"
    - "*/only * accounts in an organization"
    - "*/organization is not in use"

- means: not enabled
  hint: &turnOn "the service or feature is not turned on here: enable it, or use --skip-region or --skip-account"
  errors:
    - OptInRequired*
    - SubscriptionRequired*
    - UninitializedAccountException
    - "*/account * not enabled"
    - "*/feature * not enabled"
    - "*/service * not enabled"
    - "*/not enabled for"
    - "*/not enabled in"
    - "*/not enabled on * account"
    - "*/not subscribed"
    - "*/account * unsubscribed"
    - "*/not activated"
    - "*/not onboarded"
    - "*/not signed up"
    - "*/not opted in"
    - "*/not enrolled"
    - "*/account * not registered"
    - "*/account * not initialized"
    - "*/must * onboard"
    - "*/must enable * first"
    - "*/complete * setup"
    - "*/subscription is required"
    - "*/needs a subscription"

- means: not enabled
  hint: AWS has not opened the feature to this account; no permission changes that
  errors:
    - "*/not whitelisted"
    - "*/not allow listed"
    - "*/account * not authorized to use"
    - "*/not available for * account"
    - "*/not supported for * account"
    - "*/administratively disabled"

- means: not offered
  hint: "the region does not offer this call: choose another --region, or leave it out with --skip-region"
  errors:
    - UnsupportedRegion*
    - "*NotAvailableInRegion*"
    - "*/not supported in * region"
    - "*/not supported for * region"
    - "*/not available in * region"
    - "*/not available for * region"
    - "*/not offered in * region"
    - "*/not launched in * region"
    - "*/not implemented in * region"
    - "*/disabled in * region"
    - "*/region is not supported"
    - "*/unsupported region"
    - "*/region does not support"
    - "*/not supported in * partition"
    - "*/not authorized to call this API in this region"

- means: not offered
  hint: "AWS does not offer this call here, or not to this account: try another --region"
  errors:
    - UnknownOperation*
    - InvalidAction
    - "*/unknown operation"
    - "*/operation * not recognized"
    - "*/unable to determine service/operation name"
    - "*/no method found matching route"
    - "*/not valid for this web service"
    - "*/access denied to API version"
    - "*/not permitted in this API version"
    - "*/account * not authorized to invoke"
    - "*/account * not authorized to make this call"
    - "*/account * not authorized to call"
    - "*/feature is not accessible"
    - "*/feature * not available"
    - "*/feature is disabled"
    - "*/operation * not available"
    - "*/operation is disabled"
    - "*/API * not available"

# No hint: about one resource, these words blame the resource rather than the region.
- means: not offered
  errors:
    - NotImplemented
    - UnsupportedOperation*
    - "*/operation * not supported"
    - "*/API * not supported"
    - "*/action is not supported"
    - "*/feature * not supported"
    - "*/unsupported operation"

# What is not enabled may be a key or another service, so this counts only after the name of the service itself.
- means: unclear
  hint: *turnOn
  errors: ["*/not enabled"]
