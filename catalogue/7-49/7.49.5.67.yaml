format: 1
label: "7.49.5.67"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,-1,0,1,3,5], [-3,2,5,1,-3,0,-1], [-2,4,-1,-3,3,-1,-3], [-1,0,-1,5,2,3,-3], [-1,0,1,3,3,-5,2], [0,-3,4,-2,4,2,0]]
primitive: true
components: ["7.49.5.67"]
transpose: "7.49.5.56"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [3,-1,-5,2,-7,4,6], columns: [-3,-7,1,-6,5,4,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
