old_sitemap: old.xml
