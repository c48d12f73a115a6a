SITENAME = 'Notes'
PATH = 'content'
DEFAULT_METADATA = {
    'status': 'draft',
}
