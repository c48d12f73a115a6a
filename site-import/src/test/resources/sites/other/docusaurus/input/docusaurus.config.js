export default {title: 'Notes', url: 'https://old.example'};
