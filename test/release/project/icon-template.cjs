module.exports = ({ imports, componentName, props, jsx, exports }, { tpl }) => tpl`
  ${imports};

  function ${componentName}(${props}) {
    return <span className="icon">{${jsx}}</span>
  }

  ${exports};
`
