<urlset>
  <url><loc>https://old.example/blog/2020/01/02/intro</loc></url>
  <url><loc>https://old.example/blog/welcome</loc></url>
  <url><loc>https://old.example/docs/intro</loc></url>
</urlset>
