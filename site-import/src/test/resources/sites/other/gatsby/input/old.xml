<urlset>
  <url><loc>https://old.example/locks/</loc></url>
  <url><loc>https://old.example/talks/threads/</loc></url>
</urlset>
