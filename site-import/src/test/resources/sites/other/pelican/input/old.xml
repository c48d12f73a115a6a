<urlset>
  <url><loc>https://old.example/locks-a-guide.html</loc></url>
  <url><loc>https://old.example/the-keys.html</loc></url>
  <url><loc>https://old.example/pages/about.html</loc></url>
</urlset>
